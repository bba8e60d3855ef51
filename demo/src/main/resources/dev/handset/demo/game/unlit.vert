uniform mat4 camera;

in vec3 position;
in vec4 paint;
out vec4 shade;

void main() {
    gl_Position = camera * vec4(position, 1.0);
    shade = paint;
}
