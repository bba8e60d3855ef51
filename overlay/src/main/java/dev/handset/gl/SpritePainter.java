package dev.handset.gl;

import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.element.Image;
import org.lwjgl.opengl.GL32C;

/**
 * Paints a part of an image, sliced or not, as one quad. NanoVG cannot keep its filter inside a rectangle, so this
 * shader does. It reads no mipmap, where neighbours are already mixed in, and averages up to 16 samples instead. Each
 * pixel follows from its whole-pixel place in the box, so a clip changes none.
 */
final class SpritePainter implements AutoCloseable {
    private static final String FRAGMENT = """
            #version 150
            uniform sampler2D picture;
            uniform vec4 source;  // left, top, width, height in texels
            uniform vec4 borders; // left, top, right, bottom in texels
            uniform vec4 box;     // width, height, corner radius, pixels per texel of border
            uniform vec3 whole;   // width, height, 1 if bottom up
            in vec2 at;
            in vec4 tint;
            out vec4 result;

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
                vec2 taps = clamp(ceil(pace - 0.01), 1.0, 4.0);
                vec4 sum = vec4(0.0);
                for (float j = 0.5; j < taps.y; j++) {
                    for (float i = 0.5; i < taps.x; i++) {
                        vec2 texel = vec2(x.z, y.z) + (vec2(i, j) / taps - 0.5) * pace;
                        vec2 uv = (source.xy + clamp(texel, vec2(x.x, y.x), vec2(x.y, y.y))) / whole.xy;
                        vec4 color = textureLod(picture, vec2(uv.x, abs(whole.z - uv.y)), 0.0);
                        sum += vec4(color.rgb * color.a, color.a);
                    }
                }
                vec2 corner = max(box.z - min(pixel, box.xy - pixel), 0.0);
                float coverage = box.z > 0.0 ? clamp(box.z - length(corner) + 0.5, 0.0, 1.0) : 1.0;
                result = tint * sum * (coverage / (taps.x * taps.y));
            }
            """;

    private final QuadBatch batch;
    private final Program program = Program.withFragment(FRAGMENT);
    private final int source = program.uniform("source");
    private final int borders = program.uniform("borders");
    private final int size = program.uniform("box");
    private final int whole = program.uniform("whole");

    SpritePainter(QuadBatch batch) {
        this.batch = batch;
    }

    /** The batch must be empty. Leaves its own program and the image's texture bound. */
    void paint(Shape shape, Image image, ImageCache.Upload upload) {
        Rect box = shape.box;
        program.use();
        GL32C.glUniform4f(source, image.cut(0), image.cut(1), image.width(), image.height());
        GL32C.glUniform4f(borders, image.cut(2), image.cut(3), image.cut(4), image.cut(5));
        GL32C.glUniform4f(size, box.width(), box.height(), shape.radius, shape.size / 64f);
        GL32C.glUniform3f(whole, image.whole().width(), image.whole().height(), upload.bottomUp() ? 1 : 0);
        batch.setTexture(upload.texture(), 1, 1, false);
        batch.setColor(shape.argb);
        batch.textured(box.left, box.top, box.right, box.bottom, 0, 0);
        batch.flush();
    }

    @Override
    public void close() {
        program.close();
    }
}
