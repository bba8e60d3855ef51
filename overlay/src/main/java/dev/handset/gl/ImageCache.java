package dev.handset.gl;

import dev.handset.element.Image;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.nanovg.NanoVGGL3;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBImage;

/** NanoVG's handles for the images painted most recently. They go with the NanoVG context. */
final class ImageCache {
    private static final int KEPT = 128;

    private final long context;
    private final BiConsumer<String, Throwable> failures;
    private final Map<Image, Upload> handles = new LinkedHashMap<>(16, 0.75f, true);

    /** NanoVG's handle and OpenGL's texture; both are 0 for an image that cannot be shown. */
    record Upload(int handle, int texture, boolean bottomUp) {
        static final Upload FAILED = new Upload(0, 0, false);
    }

    ImageCache(long context, BiConsumer<String, Throwable> failures) {
        this.context = context;
        this.failures = failures;
    }

    /** Reports an image that cannot be shown. May change the bound texture. */
    Upload upload(Image image) {
        if (image.texture() != 0 && !GL32C.glIsTexture(image.texture())) return fail(image, "it does not exist");
        Upload handle = handles.get(image);
        if (handle == null) {
            handle = image.texture() == 0 ? decode(image) : borrow(image);
            handles.put(image, handle);
        }
        return handle;
    }

    /** Call it between NanoVG frames, when no waiting draw needs a handle. */
    void trim() {
        if (handles.size() <= KEPT) return;
        for (Iterator<Upload> oldest = handles.values().iterator(); handles.size() > KEPT; oldest.remove()) {
            int handle = oldest.next().handle();
            if (handle != 0) NanoVG.nvgDeleteImage(context, handle);
        }
    }

    private Upload borrow(Image image) {
        int flags = NanoVGGL3.NVG_IMAGE_NODELETE | (image.bottomUp() ? NanoVG.NVG_IMAGE_FLIPY : 0);
        int handle =
                NanoVGGL3.nvglCreateImageFromHandle(context, image.texture(), image.width(), image.height(), flags);
        return new Upload(handle, image.texture(), image.bottomUp());
    }

    private Upload decode(Image image) {
        int[] width = {0};
        int[] height = {0};
        ByteBuffer pixels = Decoder.decode(image.encoded(), width, height);
        if (pixels == null) return fail(image, "it cannot be decoded: " + STBImage.stbi_failure_reason());
        boolean flipped = Decoder.flips();
        int flags = NanoVG.NVG_IMAGE_GENERATE_MIPMAPS | (flipped ? NanoVG.NVG_IMAGE_FLIPY : 0);
        int handle = NanoVG.nvgCreateImageRGBA(context, width[0], height[0], flags, pixels);
        STBImage.stbi_image_free(pixels);
        return handle == 0 ? Upload.FAILED : new Upload(handle, NanoVGGL3.nvglImageHandle(context, handle), flipped);
    }

    private Upload fail(Image image, String cause) {
        failures.accept("The image " + image, new IllegalArgumentException(cause));
        return Upload.FAILED;
    }
}
