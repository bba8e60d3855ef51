package dev.handset.demo.bench;

import static org.lwjgl.opengl.GL32C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL32C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL32C.GL_TEXTURE_2D;

import org.lwjgl.opengl.GL32C;

/** The live textures, renderbuffers and buffers of the current context, and the sizes that OpenGL gives for them. */
record GpuMemory(int objects, long bytes) {
    /** A driver may hand out a freed name, so the search goes this far past a new one. */
    private static final int BEYOND = 20_000;

    private static final int[] TEXTURE_BITS = {
        GL32C.GL_TEXTURE_RED_SIZE, GL32C.GL_TEXTURE_GREEN_SIZE, GL32C.GL_TEXTURE_BLUE_SIZE, GL32C.GL_TEXTURE_ALPHA_SIZE
    };
    private static final int[] RENDERBUFFER_BITS = {
        GL32C.GL_RENDERBUFFER_RED_SIZE, GL32C.GL_RENDERBUFFER_GREEN_SIZE, GL32C.GL_RENDERBUFFER_BLUE_SIZE,
        GL32C.GL_RENDERBUFFER_ALPHA_SIZE, GL32C.GL_RENDERBUFFER_DEPTH_SIZE, GL32C.GL_RENDERBUFFER_STENCIL_SIZE
    };

    static GpuMemory measure() {
        int[] fresh = {GL32C.glGenTextures(), GL32C.glGenRenderbuffers(), GL32C.glGenBuffers()};
        GL32C.glDeleteTextures(fresh[0]);
        GL32C.glDeleteRenderbuffers(fresh[1]);
        GL32C.glDeleteBuffers(fresh[2]);
        int objects = 0;
        long bytes = 0;
        for (int name = 1; name < Math.max(fresh[0], Math.max(fresh[1], fresh[2])) + BEYOND; name++) {
            if (GL32C.glIsTexture(name)) {
                objects++;
                bytes += texture(name);
            }
            if (GL32C.glIsRenderbuffer(name)) {
                objects++;
                bytes += renderbuffer(name);
            }
            if (GL32C.glIsBuffer(name)) {
                objects++;
                GL32C.glBindBuffer(GL_COPY_READ_BUFFER, name);
                bytes += GL32C.glGetBufferParameteri(GL_COPY_READ_BUFFER, GL32C.GL_BUFFER_SIZE);
            }
        }
        GL32C.glBindTexture(GL_TEXTURE_2D, 0);
        GL32C.glBindRenderbuffer(GL_RENDERBUFFER, 0);
        GL32C.glBindBuffer(GL_COPY_READ_BUFFER, 0);
        if (objects == 0 || GL32C.glGetError() != 0) {
            throw new IllegalStateException("OpenGL's objects cannot be listed");
        }
        return new GpuMemory(objects, bytes);
    }

    private static long texture(int name) {
        GL32C.glBindTexture(GL_TEXTURE_2D, name);
        long bits = 0;
        for (int level = 0; level < 14; level++) {
            long texels = (long) GL32C.glGetTexLevelParameteri(GL_TEXTURE_2D, level, GL32C.GL_TEXTURE_WIDTH)
                    * GL32C.glGetTexLevelParameteri(GL_TEXTURE_2D, level, GL32C.GL_TEXTURE_HEIGHT);
            for (int channel : TEXTURE_BITS) {
                bits += texels * GL32C.glGetTexLevelParameteri(GL_TEXTURE_2D, level, channel);
            }
        }
        return bits / 8;
    }

    private static long renderbuffer(int name) {
        GL32C.glBindRenderbuffer(GL_RENDERBUFFER, name);
        long pixels = (long) GL32C.glGetRenderbufferParameteri(GL_RENDERBUFFER, GL32C.GL_RENDERBUFFER_WIDTH)
                * GL32C.glGetRenderbufferParameteri(GL_RENDERBUFFER, GL32C.GL_RENDERBUFFER_HEIGHT);
        long bits = 0;
        for (int channel : RENDERBUFFER_BITS) {
            bits += pixels * GL32C.glGetRenderbufferParameteri(GL_RENDERBUFFER, channel);
        }
        return bits / 8;
    }
}
