package dev.handset.gl;

import dev.handset.draw.Rect;
import org.lwjgl.opengl.GL32C;

/** The texture that caches one layer, with a stencil of its own so that the host needs none. */
final class Surface implements AutoCloseable {
    /** Sizes are rounded up to this, so that a panel being resized seldom needs a new texture. */
    private static final int GRAIN = 64;

    final int width;
    final int height;
    final int texture;
    final int framebuffer = GL32C.glGenFramebuffers();

    /** The layer that it shows, and which recording of it. */
    long layerId;

    int serial;
    boolean inUse;

    private final HostState host;
    private int stencil;

    Surface(HostState host, int leastWidth, int leastHeight) {
        this.host = host;
        host.beforeUploads();
        width = rounded(leastWidth);
        height = rounded(leastHeight);
        texture = Textures.create(GL32C.GL_RGBA8, GL32C.GL_RGBA, width, height);
        host.bindFramebuffer(framebuffer);
        GL32C.glFramebufferTexture2D(
                GL32C.GL_DRAW_FRAMEBUFFER, GL32C.GL_COLOR_ATTACHMENT0, GL32C.GL_TEXTURE_2D, texture, 0);
    }

    boolean suits(int wantedWidth, int wantedHeight) {
        return width == rounded(wantedWidth) && height == rounded(wantedHeight);
    }

    /** Made when a path first needs it. NanoVG leaves it all zero after each shape. The surface must be bound. */
    void ensureStencil() {
        if (stencil != 0) return;
        stencil = Textures.attachStencil(width, height);
        GL32C.glStencilMask(0xFF);
        GL32C.glClearBufferiv(GL32C.GL_STENCIL, 0, new int[4]);
    }

    /** Copies {@code area}, moved up by {@code rise} rows in the source, from another surface. Binds this one. */
    void copyFrom(Surface source, Rect area, int rise) {
        host.beforeReading();
        GL32C.glBindFramebuffer(GL32C.GL_READ_FRAMEBUFFER, source.framebuffer);
        host.bindFramebuffer(framebuffer);
        int from = source.height - area.bottom + rise;
        int to = height - area.bottom;
        GL32C.glBlitFramebuffer(
                area.left,
                from,
                area.right,
                from + area.height(),
                area.left,
                to,
                area.right,
                to + area.height(),
                GL32C.GL_COLOR_BUFFER_BIT,
                GL32C.GL_NEAREST);
    }

    @Override
    public void close() {
        GL32C.glDeleteFramebuffers(framebuffer);
        GL32C.glDeleteTextures(texture);
        if (stencil != 0) GL32C.glDeleteRenderbuffers(stencil);
    }

    private static int rounded(int size) {
        return (size + GRAIN - 1) / GRAIN * GRAIN;
    }
}
