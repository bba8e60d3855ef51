package dev.handset.gl;

import org.lwjgl.opengl.GL32C;

/** Makes the kind of texture that is read texel by texel. */
final class Textures {
    private Textures() {}

    /** Leaves it bound, with its content undefined. */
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
}
