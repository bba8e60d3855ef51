package dev.handset.hosts;

import dev.handset.drawing.HiddenWindow;
import org.lwjgl.opengl.GL46;

/** A framebuffer that a host draws into. It goes with its context. Its methods expect OpenGL's default state. */
final class Target {
    enum Kind {
        WINDOW,
        PLAIN,
        STENCIL,
        SRGB,
        MULTISAMPLED,
        TWO_BUFFERS
    }

    static final int DIRT = 0x5A;

    final Kind kind;
    final int framebuffer;

    private final int width;
    private final int height;
    private final Target resolved;

    Target(Kind kind, int width, int height) {
        this.kind = kind;
        this.width = width;
        this.height = height;
        resolved = kind == Kind.MULTISAMPLED ? new Target(Kind.PLAIN, width, height) : this;
        framebuffer = kind == Kind.WINDOW ? 0 : GL46.glGenFramebuffers();
        bind();
        if (kind == Kind.WINDOW) return;
        attach(GL46.GL_COLOR_ATTACHMENT0, kind == Kind.SRGB ? GL46.GL_SRGB8_ALPHA8 : GL46.GL_RGBA8);
        if (kind == Kind.STENCIL) attach(GL46.GL_DEPTH_STENCIL_ATTACHMENT, GL46.GL_DEPTH24_STENCIL8);
        if (kind == Kind.TWO_BUFFERS) {
            attach(GL46.GL_COLOR_ATTACHMENT1, GL46.GL_RGBA8);
            GL46.glDrawBuffers(new int[] {GL46.GL_COLOR_ATTACHMENT0, GL46.GL_COLOR_ATTACHMENT1});
        }
    }

    void bind() {
        GL46.glBindFramebuffer(GL46.GL_FRAMEBUFFER, framebuffer);
    }

    /** Binds it, and draws the host's picture, with a depth and a stencil that would hide the overlay. */
    void paintGame() {
        bind();
        HiddenWindow.clear();
        GL46.glClearBufferfi(GL46.GL_DEPTH_STENCIL, 0, 0.25f, DIRT);
    }

    /** Opaque, rows from the top. */
    int[] colors() {
        bind();
        if (resolved != this) {
            GL46.glBindFramebuffer(GL46.GL_DRAW_FRAMEBUFFER, resolved.framebuffer);
            GL46.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL46.GL_COLOR_BUFFER_BIT, GL46.GL_NEAREST);
            resolved.bind();
        }
        int[] pixels = HiddenWindow.pixels(width, height);
        for (int i = 0; i < pixels.length; i++) pixels[i] |= 0xFF000000;
        bind();
        return pixels;
    }

    /** What it has beside the picture: depth and stencil, or the second colour buffer. */
    int[] rest() {
        bind();
        if (kind == Kind.STENCIL) {
            int[] values = new int[width * height];
            GL46.glReadPixels(0, 0, width, height, GL46.GL_DEPTH_STENCIL, GL46.GL_UNSIGNED_INT_24_8, values);
            return values;
        }
        if (kind != Kind.TWO_BUFFERS) return new int[0];
        GL46.glReadBuffer(GL46.GL_COLOR_ATTACHMENT1);
        int[] second = HiddenWindow.pixels(width, height);
        GL46.glReadBuffer(GL46.GL_COLOR_ATTACHMENT0);
        return second;
    }

    private void attach(int attachment, int format) {
        int storage = GL46.glGenRenderbuffers();
        GL46.glBindRenderbuffer(GL46.GL_RENDERBUFFER, storage);
        int samples = kind == Kind.MULTISAMPLED ? 4 : 0;
        GL46.glRenderbufferStorageMultisample(GL46.GL_RENDERBUFFER, samples, format, width, height);
        GL46.glFramebufferRenderbuffer(GL46.GL_FRAMEBUFFER, attachment, GL46.GL_RENDERBUFFER, storage);
    }
}
