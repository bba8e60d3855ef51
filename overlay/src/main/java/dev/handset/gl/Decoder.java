package dev.handset.gl;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** stb_image, whose settings are shared with the host. */
final class Decoder {
    private Decoder() {}

    /** Straight RGBA for {@code stbi_image_free}, or null. It reads a copy of {@code encoded}. */
    static @Nullable ByteBuffer decode(ByteBuffer encoded, int[] width, int[] height) {
        ByteBuffer file = MemoryUtil.memAlloc(encoded.remaining());
        try {
            return STBImage.stbi_load_from_memory(file.put(encoded).flip(), width, height, new int[1], 4);
        } finally {
            MemoryUtil.memFree((Buffer) file.clear());
        }
    }

    /** Hosts often switch stb's global flip on, and it cannot be read back; a two-pixel picture shows it. */
    static boolean flips() {
        byte[] blackOverWhite = {'P', '5', ' ', '1', ' ', '2', ' ', '2', '5', '5', '\n', 0, -1};
        ByteBuffer pixels = decode(ByteBuffer.wrap(blackOverWhite), new int[1], new int[1]);
        if (pixels == null) return false;
        boolean flipped = pixels.get(0) != 0;
        STBImage.stbi_image_free(pixels);
        return flipped;
    }
}
