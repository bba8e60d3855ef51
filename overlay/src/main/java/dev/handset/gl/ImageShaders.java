package dev.handset.gl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shaders for images, each made when it is first needed. Those that do less are much quicker on a weak GPU. */
final class ImageShaders implements AutoCloseable {
    /** The texture is a host's, with straight alpha. */
    static final int STRAIGHT = 1;

    /** Reading it gives linear light, which must be encoded again. */
    static final int SRGB = 2;

    /** It is read through a linear filter, which mixes in the colour of clear texels. */
    static final int MIXED = 4;

    /** Texels are not pixels. */
    static final int SCALED = 8;

    /** No mipmap is read, where a part's neighbours are already mixed in. */
    static final int PART = 16;

    /** Rounded, sliced or much reduced: the shape is in uniforms, and each pixel follows from its whole-pixel place. */
    static final int SHAPED = 32;

    private static final List<String> FLAGS = List.of("STRAIGHT", "SRGB", "MIXED", "SCALED", "PART", "SHAPED");

    private static final String FRAGMENT = """
            uniform sampler2D picture;
            in vec2 at;
            flat in vec4 tint;
            out vec4 result;

            vec4 weighed(vec2 texel, float weight) {
                vec4 color = texelFetch(picture, clamp(ivec2(texel), ivec2(0), textureSize(picture, 0) - 1), 0);
                return vec4(color.rgb, 1.0) * (color.a * weight);
            }

            vec4 around(vec2 texel, vec2 reach, vec2 share) {
                vec2 low = texel - reach;
                vec2 high = texel + reach;
                return weighed(low, (1.0 - share.x) * (1.0 - share.y)) + weighed(high, share.x * share.y)
                        + weighed(vec2(high.x, low.y), share.x * (1.0 - share.y))
                        + weighed(vec2(low.x, high.y), (1.0 - share.x) * share.y);
            }

            // What was read at a place, where a pixel covers so many texels, as premultiplied colour.
            vec4 finished(vec4 color, vec2 texel, vec2 pace) {
            #if MIXED
                if (color.a > 0.0 && color.a < 0.999) {
                    vec4 sum = around(texel, 0.5 * max(pace, 1.0), mix(fract(texel - 0.5), vec2(0.5), step(1.5, pace)));
                    // A mipmap reaches further than the pixel. Beyond even this, what is clear is taken to be black.
                    if (sum.a == 0.0) sum = around(texel, 1.5 * pace, vec2(0.5));
                    color.rgb = sum.a > 0.0 ? sum.rgb / sum.a : min(color.rgb / color.a, 1.0);
                }
            #endif
            #if SRGB
                color.rgb = mix(12.92 * color.rgb, 1.055 * pow(color.rgb, vec3(1.0 / 2.4)) - 0.055,
                        step(0.0031308, color.rgb));
            #endif
            #if STRAIGHT
                color.rgb *= color.a;
            #endif
                return color;
            }

            #if SHAPED
            uniform vec4 source;  // left, top, width, height in texels
            uniform vec4 borders; // left, top, right, bottom in texels
            uniform vec4 box;     // width, height, corner radius, pixels per texel of border
            uniform vec3 whole;   // width, height, 1 if bottom up

            // The slice that a pixel is in: its first texel, its last, the pixel's texel, and texels per pixel.
            vec4 slice(float pixel, float pixels, float texels, float before, float after, float scale) {
                float start = floor(before * scale + 0.5);
                float end = max(start, pixels - floor(after * scale + 0.5));
                vec4 span = pixel < start ? vec4(0.0, start, 0.0, before)
                        : pixel < end ? vec4(start, end, before, texels - after)
                        : vec4(end, pixels, texels - after, texels);
                float pace = (span.w - span.z) / (span.y - span.x);
                return vec4(span.z + 0.5, span.w - 0.5, span.z + (pixel - span.x) * pace, pace);
            }

            void main() {
                vec2 pixel = floor(at) + 0.5;
                vec2 room = box.xy / max(borders.xy + borders.zw, 0.001);
                float scale = min(box.w, min(room.x, room.y));
                vec4 x = slice(pixel.x, box.x, source.z, borders.x, borders.z, scale);
                vec4 y = slice(pixel.y, box.y, source.w, borders.y, borders.w, scale);
                vec2 pace = vec2(x.w, y.w);
                vec2 size = vec2(textureSize(picture, 0));
            #if PART
                vec2 taps = clamp(ceil(pace - 0.01), 1.0, 4.0);
                float level = 0.0;
                vec2 spread = vec2(1.0);
            #else
                vec2 taps = vec2(1.0);
                vec2 spread = pace * size / whole.xy;
                float level = log2(max(spread.x, spread.y));
            #endif
                vec4 sum = vec4(0.0);
                for (float j = 0.5; j < taps.y; j++) {
                    for (float i = 0.5; i < taps.x; i++) {
                        vec2 texel = vec2(x.z, y.z) + (vec2(i, j) / taps - 0.5) * pace;
                        vec2 uv = (source.xy + clamp(texel, vec2(x.x, y.x), vec2(x.y, y.y))) / whole.xy;
                        uv.y = abs(whole.z - uv.y);
                        sum += finished(textureLod(picture, uv, level), uv * size, spread);
                    }
                }
                vec2 corner = max(box.z - min(pixel, box.xy - pixel), 0.0);
                float coverage = box.z > 0.0 ? clamp(box.z - length(corner) + 0.5, 0.0, 1.0) : 1.0;
                result = tint * sum * (coverage / (taps.x * taps.y));
            }
            #else
            void main() {
            #if !SCALED
                result = tint * finished(texelFetch(picture, ivec2(at), 0), at, vec2(1.0));
            #else
                vec2 size = vec2(textureSize(picture, 0));
                vec2 pace = PART == 1 ? vec2(1.0) : fwidth(at);
                // The nudge settles a pixel that lies between two texels; the limits keep a wrapping edge out.
                vec2 inset = min(0.5 * max(pace, 1.0), 0.5 * size);
                vec2 texel = clamp(at + 0.002, inset, size - inset);
                result = tint * finished(textureLod(picture, texel / size, log2(max(pace.x, pace.y))), texel, pace);
            #endif
            }
            #endif
            """;

    private final @Nullable Program[] programs = new Program[2 * SHAPED];

    Program with(int flags) {
        Program known = programs[flags];
        if (known != null) return known;
        StringBuilder source = new StringBuilder("#version 150\n");
        for (int bit = 0; bit < FLAGS.size(); bit++) {
            source.append("#define ")
                    .append(FLAGS.get(bit))
                    .append(' ')
                    .append(flags >> bit & 1)
                    .append('\n');
        }
        Program made = Program.withFragment(source.append(FRAGMENT).toString());
        programs[flags] = made;
        return made;
    }

    @Override
    public void close() {
        for (Program program : programs) {
            if (program != null) program.close();
        }
    }
}
