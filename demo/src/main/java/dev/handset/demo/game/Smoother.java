package dev.handset.demo.game;

import dev.handset.demo.world.View.Smoothing;
import java.util.Locale;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL32C;

/** A multisampled framebuffer between the scene and the window, so that smoothing can be switched while playing. */
final class Smoother {
    private static final int SAMPLES = 4;

    private final int framebuffer = GL32C.glGenFramebuffers();
    private final int color = GL32C.glGenRenderbuffers();
    private final int depth = GL32C.glGenRenderbuffers();
    private final boolean software = isSoftware();
    private int width;
    private int height;
    private boolean usable;
    private boolean active;

    /** Whether OpenGL runs on the CPU. */
    boolean software() {
        return software;
    }

    /** Binds the framebuffer that the scene is to be drawn in. */
    void begin(Smoothing wish, int width, int height) {
        active = wish == Smoothing.ON || (wish == Smoothing.AUTO && !software);
        if (active && (width != this.width || height != this.height)) {
            this.width = width;
            this.height = height;
            GL32C.glBindFramebuffer(GL32C.GL_FRAMEBUFFER, framebuffer);
            attach(color, GL32C.GL_RGBA8, GL32C.GL_COLOR_ATTACHMENT0);
            attach(depth, GL32C.GL_DEPTH24_STENCIL8, GL32C.GL_DEPTH_STENCIL_ATTACHMENT);
            usable = GL32C.glCheckFramebufferStatus(GL32C.GL_FRAMEBUFFER) == GL32C.GL_FRAMEBUFFER_COMPLETE;
        }
        active &= usable;
        GL32C.glBindFramebuffer(GL32C.GL_FRAMEBUFFER, active ? framebuffer : 0);
    }

    /** Leaves the picture in the window's framebuffer, and that bound. */
    void end() {
        if (!active) return;
        GL32C.glBindFramebuffer(GL32C.GL_DRAW_FRAMEBUFFER, 0);
        GL32C.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL32C.GL_COLOR_BUFFER_BIT, GL32C.GL_NEAREST);
        GL32C.glBindFramebuffer(GL32C.GL_FRAMEBUFFER, 0);
    }

    private void attach(int buffer, int format, int attachment) {
        GL32C.glBindRenderbuffer(GL32C.GL_RENDERBUFFER, buffer);
        GL32C.glRenderbufferStorageMultisample(GL32C.GL_RENDERBUFFER, SAMPLES, format, width, height);
        GL32C.glFramebufferRenderbuffer(GL32C.GL_FRAMEBUFFER, attachment, GL32C.GL_RENDERBUFFER, buffer);
    }

    private static boolean isSoftware() {
        String renderer = String.valueOf(GL32C.glGetString(GL32C.GL_RENDERER)).toLowerCase(Locale.ROOT);
        return Stream.of("llvmpipe", "softpipe", "swiftshader", "software").anyMatch(renderer::contains);
    }
}
