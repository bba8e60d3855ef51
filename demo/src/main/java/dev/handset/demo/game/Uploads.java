package dev.handset.demo.game;

import dev.handset.demo.world.art.Model;
import dev.handset.demo.world.art.Texture;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** Models and textures on the GPU, each uploaded when it is first drawn. */
final class Uploads {
    private record Mesh(int array, int buffer) {}

    private final Map<Model, Mesh> meshes = new HashMap<>();
    private final Map<Texture, Integer> textures = new HashMap<>();
    private final Consumer<String> complaints;

    Uploads(Consumer<String> complaints) {
        this.complaints = complaints;
    }

    void bind(Model model) {
        GL32C.glBindVertexArray(meshes.computeIfAbsent(model, Uploads::upload).array());
    }

    /** Returns false if the surface has to do without a texture. */
    boolean bind(Texture texture) {
        if (texture == Texture.NONE) return false;
        if (!textures.containsKey(texture)) textures.put(texture, upload(texture));
        int id = textures.getOrDefault(texture, 0);
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, id);
        return id != 0;
    }

    /** Frees everything, so that models and textures of skins that have gone do not pile up. */
    void clear() {
        for (Mesh mesh : meshes.values()) {
            GL32C.glDeleteVertexArrays(mesh.array());
            GL32C.glDeleteBuffers(mesh.buffer());
        }
        for (int texture : textures.values()) GL32C.glDeleteTextures(texture);
        meshes.clear();
        textures.clear();
    }

    private static Mesh upload(Model model) {
        Mesh mesh = new Mesh(GL32C.glGenVertexArrays(), GL32C.glGenBuffers());
        GL32C.glBindVertexArray(mesh.array());
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, mesh.buffer());
        FloatBuffer vertices = MemoryUtil.memAllocFloat(model.vertexCount() * Model.STRIDE);
        GL32C.glBufferData(GL32C.GL_ARRAY_BUFFER, vertices.put(model.vertices()).flip(), GL32C.GL_STATIC_DRAW);
        MemoryUtil.memFree(vertices);
        Program.attribute("position", 3, Model.STRIDE, 0);
        Program.attribute("normal", 3, Model.STRIDE, 3);
        Program.attribute("paint", 3, Model.STRIDE, 6);
        Program.attribute("swing", 1, Model.STRIDE, 9);
        return mesh;
    }

    private int upload(Texture texture) {
        ByteBuffer png = MemoryUtil.memAlloc(texture.bytes().remaining());
        int[] width = {0};
        int[] height = {0};
        ByteBuffer pixels =
                STBImage.stbi_load_from_memory(png.put(texture.bytes()).flip(), width, height, new int[1], 4);
        MemoryUtil.memFree(png);
        if (pixels == null) {
            complaints.accept("A skin's texture is damaged: " + STBImage.stbi_failure_reason());
            return 0;
        }
        int id = GL32C.glGenTextures();
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, id);
        GL32C.glTexImage2D(
                GL32C.GL_TEXTURE_2D,
                0,
                GL32C.GL_RGBA8,
                width[0],
                height[0],
                0,
                GL32C.GL_RGBA,
                GL32C.GL_UNSIGNED_BYTE,
                pixels);
        STBImage.stbi_image_free(pixels);
        GL32C.glGenerateMipmap(GL32C.GL_TEXTURE_2D);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_LINEAR_MIPMAP_NEAREST);
        return id;
    }
}
