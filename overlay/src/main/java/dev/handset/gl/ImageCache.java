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
    private final Map<Image, Integer> handles = new LinkedHashMap<>(16, 0.75f, true);

    ImageCache(long context, BiConsumer<String, Throwable> failures) {
        this.context = context;
        this.failures = failures;
    }

    /** 0 if it cannot be shown, which is reported. */
    int handle(Image image) {
        if (image.texture() != 0 && !GL32C.glIsTexture(image.texture())) return fail(image, "it does not exist");
        Integer handle = handles.get(image);
        if (handle == null) {
            handle = image.texture() == 0 ? decode(image) : borrow(image);
            handles.put(image, handle);
        }
        return handle;
    }

    /** Call it between NanoVG frames, when no waiting draw needs a handle. */
    void trim() {
        if (handles.size() <= KEPT) return;
        for (Iterator<Integer> oldest = handles.values().iterator(); handles.size() > KEPT; oldest.remove()) {
            int handle = oldest.next();
            if (handle != 0) NanoVG.nvgDeleteImage(context, handle);
        }
    }

    private int borrow(Image image) {
        int flags = NanoVGGL3.NVG_IMAGE_NODELETE | (image.bottomUp() ? NanoVG.NVG_IMAGE_FLIPY : 0);
        return NanoVGGL3.nvglCreateImageFromHandle(context, image.texture(), image.width(), image.height(), flags);
    }

    private int decode(Image image) {
        int[] width = {0};
        int[] height = {0};
        ByteBuffer pixels = Decoder.decode(image.encoded(), width, height);
        if (pixels == null) return fail(image, "it cannot be decoded: " + STBImage.stbi_failure_reason());
        int flags = NanoVG.NVG_IMAGE_GENERATE_MIPMAPS | (Decoder.flips() ? NanoVG.NVG_IMAGE_FLIPY : 0);
        int handle = NanoVG.nvgCreateImageRGBA(context, width[0], height[0], flags, pixels);
        STBImage.stbi_image_free(pixels);
        return handle;
    }

    private int fail(Image image, String cause) {
        failures.accept("The image " + image, new IllegalArgumentException(cause));
        return 0;
    }
}
