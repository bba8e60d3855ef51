in vec3 shade;
out vec4 pixel;

#ifdef TEXTURED
uniform sampler2D picture;
in vec2 uv;
#endif

void main() {
    pixel = vec4(shade, 1.0);
#ifdef TEXTURED
    pixel.rgb *= texture(picture, uv).rgb;
#endif
}
