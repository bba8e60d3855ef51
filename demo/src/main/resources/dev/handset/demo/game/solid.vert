// All light and fog is worked out here, per vertex, so that a software rasteriser has next to nothing to do per pixel.
uniform mat4 camera;
uniform mat4 place;
uniform float stride;
uniform vec3 tint;
uniform vec4 glow; // a colour, and how much of it replaces the lit one
uniform vec3 eye;
uniform vec3 toSun;
uniform vec3 sunlight;
uniform vec3 skylight;
uniform vec3 lamplight;
uniform vec4 fog; // a colour, and the reciprocal of the visibility
uniform float snow;

in vec3 position;
in vec3 normal;
in vec3 paint;
in float swing;

out vec3 shade;
#ifdef TEXTURED
out vec2 uv;
#endif

void main() {
    vec3 at = (place * vec4(position + vec3(0.0, 0.0, swing * stride), 1.0)).xyz;
    vec3 facing = normalize(mat3(place) * normal);
    gl_Position = camera * vec4(at, 1.0);

    vec3 light = mix(skylight * vec3(1.0, 0.93, 0.84), skylight, facing.y * 0.5 + 0.5) * (0.94 + 0.1 * facing.y);
    light += sunlight * max(dot(facing, toSun), 0.0);
    vec3 toSquare = vec3(0.0, 5.0, 0.0) - at;
    light += lamplight * max(1.0 - length(toSquare) / 24.0, 0.0) * (0.55 + 0.45 * dot(facing, normalize(toSquare)));
    light *= mix(0.84, 1.0, max(clamp(at.y / 2.0, 0.0, 1.0), facing.y));

    vec3 color = mix(paint * tint, vec3(0.95, 0.97, 1.0), snow * smoothstep(0.3, 0.6, facing.y));
    float depth = distance(at, eye) * fog.a;
    shade = mix(mix(color * light, glow.rgb, glow.a), fog.rgb, 1.0 - exp(-2.2 * depth * sqrt(depth)));

#ifdef TEXTURED
    vec3 along = abs(normal.y) > 0.999 ? vec3(1.0, 0.0, 0.0) : normalize(vec3(normal.z, 0.0, -normal.x));
    uv = vec2(dot(position, along), dot(position, cross(along, normal))) / 2.0;
#endif
}
