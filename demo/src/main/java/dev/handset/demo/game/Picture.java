package dev.handset.demo.game;

import dev.handset.demo.DemoFailure;
import dev.handset.host.BadFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;

/** A copy of the bound framebuffer's pixels. */
public final class Picture {
    private final int width;
    private final int height;
    private final byte[] pixels;

    private Picture(int width, int height, byte[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public static Picture read(int width, int height) {
        int row = width * 3;
        ByteBuffer upsideDown = MemoryUtil.memAlloc(row * height);
        GL32C.glPixelStorei(GL32C.GL_PACK_ALIGNMENT, 1);
        GL32C.glReadPixels(0, 0, width, height, GL32C.GL_RGB, GL32C.GL_UNSIGNED_BYTE, upsideDown);
        byte[] pixels = new byte[row * height];
        for (int y = 0; y < height; y++) upsideDown.get((height - 1 - y) * row, pixels, y * row, row);
        MemoryUtil.memFree(upsideDown);
        return new Picture(width, height, pixels);
    }

    /** Rows from the top, three bytes a pixel. */
    public byte[] pixels() {
        return pixels;
    }

    /** Also creates the file's folder. */
    public void writePng(Path file) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ByteBuffer copy = MemoryUtil.memAlloc(pixels.length).put(0, pixels);
        // Through a callback, since stb's own files know neither Unicode names nor why a write failed.
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, size) -> {
            byte[] chunk = new byte[size];
            STBIWriteCallback.getData(data, size).get(chunk);
            png.writeBytes(chunk);
        })) {
            if (!STBImageWrite.stbi_write_png_to_func(sink, 0, width, height, 3, copy, 0)) {
                throw new DemoFailure("not enough memory to encode " + file);
            }
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.write(file, png.toByteArray());
        } catch (IOException failure) {
            throw new BadFileException(file, failure);
        } finally {
            MemoryUtil.memFree(copy);
        }
    }
}
