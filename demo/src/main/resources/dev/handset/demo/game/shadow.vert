// Presses a model flat onto the ground along the sun's rays.
uniform mat4 camera;
uniform mat4 place;
uniform float stride;
uniform vec3 toSun;
uniform float ground;

in vec3 position;
in float swing;

void main() {
    vec3 at = (place * vec4(position + vec3(0.0, 0.0, swing * stride), 1.0)).xyz;
    at -= toSun * max(at.y, 0.0) / toSun.y;
    gl_Position = camera * vec4(at.x, ground, at.z, 1.0);
}
