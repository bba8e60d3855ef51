package dev.handset.gl;

import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL32C;

/** Makes the storage that layers and masks are kept in. */
final class Textures {
    private Textures() {}

    /** A texture that is read texel by texel. Leaves it bound, with its content undefined. */
    static int create(int storage, int format, int width, int height) {
        int texture = GL32C.glGenTextures();
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.nglTexImage2D(GL32C.GL_TEXTURE_2D, 0, storage, width, height, 0, format, GL32C.GL_UNSIGNED_BYTE, 0);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_NEAREST);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MAG_FILTER, GL32C.GL_NEAREST);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_WRAP_S, GL32C.GL_CLAMP_TO_EDGE);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_WRAP_T, GL32C.GL_CLAMP_TO_EDGE);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MAX_LEVEL, 0);
        return texture;
    }

    /** A texture of these RGBA pixels, to be drawn at any size. Leaves it bound. */
    static int withMipmaps(int width, int height, ByteBuffer pixels) {
        int texture = GL32C.glGenTextures();
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glPixelStorei(GL32C.GL_UNPACK_ALIGNMENT, 1);
        GL32C.glTexImage2D(
                GL32C.GL_TEXTURE_2D,
                0,
                GL32C.GL_RGBA8,
                width,
                height,
                0,
                GL32C.GL_RGBA,
                GL32C.GL_UNSIGNED_BYTE,
                pixels);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_LINEAR_MIPMAP_LINEAR);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_WRAP_S, GL32C.GL_CLAMP_TO_EDGE);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_WRAP_T, GL32C.GL_CLAMP_TO_EDGE);
        GL32C.glGenerateMipmap(GL32C.GL_TEXTURE_2D);
        return texture;
    }

    /** Gives the bound draw framebuffer a stencil, and returns its renderbuffer. */
    static int attachStencil(int width, int height) {
        int stencil = GL32C.glGenRenderbuffers();
        GL32C.glBindRenderbuffer(GL32C.GL_RENDERBUFFER, stencil);
        GL32C.glRenderbufferStorage(GL32C.GL_RENDERBUFFER, GL32C.GL_DEPTH24_STENCIL8, width, height);
        GL32C.glFramebufferRenderbuffer(
                GL32C.GL_DRAW_FRAMEBUFFER, GL32C.GL_DEPTH_STENCIL_ATTACHMENT, GL32C.GL_RENDERBUFFER, stencil);
        return stencil;
    }
}
