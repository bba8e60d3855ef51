package dev.handset.inspector;

import dev.handset.gl.Program;
import imgui.ImDrawData;
import imgui.ImFontAtlas;
import imgui.ImVec4;
import imgui.type.ImInt;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL32C;

/** Draws ImGui's output. Every call must be inside the renderer's guard, since this restores nothing. */
final class Triangles implements AutoCloseable {
    private static final String VERTEX = """
            #version 150
            uniform vec2 size;
            in vec2 position;
            in vec2 texel;
            in vec4 color;
            out vec2 at;
            out vec4 tint;
            void main() {
                at = texel;
                tint = vec4(color.rgb * color.a, color.a);
                gl_Position = vec4((2.0 * position / size - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
            }
            """;
    private static final String FRAGMENT = """
            #version 150
            uniform sampler2D atlas;
            in vec2 at;
            in vec4 tint;
            out vec4 result;
            void main() {
                result = tint * texture(atlas, at).r;
            }
            """;

    private final Program program = new Program(VERTEX, FRAGMENT);
    private final int size = program.uniform("size");
    private final int vertexArray = GL32C.glGenVertexArrays();
    private final int vertices = GL32C.glGenBuffers();
    private final int indices = GL32C.glGenBuffers();
    private final int texture = GL32C.glGenTextures();
    private final ImVec4 clip = new ImVec4();

    Triangles() {
        GL32C.glBindVertexArray(vertexArray);
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, vertices);
        GL32C.glBindBuffer(GL32C.GL_ELEMENT_ARRAY_BUFFER, indices);
        int stride = ImDrawData.SIZEOF_IM_DRAW_VERT;
        GL32C.glVertexAttribPointer(0, 2, GL32C.GL_FLOAT, false, stride, 0);
        GL32C.glVertexAttribPointer(1, 2, GL32C.GL_FLOAT, false, stride, 8);
        GL32C.glVertexAttribPointer(2, 4, GL32C.GL_UNSIGNED_BYTE, true, stride, 16);
        for (int attribute = 0; attribute < 3; attribute++) GL32C.glEnableVertexAttribArray(attribute);
    }

    void upload(ImFontAtlas atlas) {
        ImInt width = new ImInt();
        ImInt height = new ImInt();
        ByteBuffer coverage = atlas.getTexDataAsAlpha8(width, height);
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glPixelStorei(GL32C.GL_UNPACK_ALIGNMENT, 1);
        GL32C.glTexImage2D(
                GL32C.GL_TEXTURE_2D,
                0,
                GL32C.GL_R8,
                width.get(),
                height.get(),
                0,
                GL32C.GL_RED,
                GL32C.GL_UNSIGNED_BYTE,
                coverage);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_LINEAR);
    }

    void draw(ImDrawData data, int width, int height) {
        program.use();
        GL32C.glUniform2f(size, width, height);
        GL32C.glBindVertexArray(vertexArray);
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, vertices);
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glEnable(GL32C.GL_SCISSOR_TEST);
        try {
            for (int list = 0; list < data.getCmdListsCount(); list++) drawList(data, list, height);
        } finally {
            GL32C.glDisable(GL32C.GL_SCISSOR_TEST);
        }
    }

    @Override
    public void close() {
        GL32C.glDeleteTextures(texture);
        GL32C.glDeleteVertexArrays(vertexArray);
        GL32C.glDeleteBuffers(vertices);
        GL32C.glDeleteBuffers(indices);
        program.close();
    }

    private void drawList(ImDrawData data, int list, int height) {
        GL32C.glBufferData(GL32C.GL_ARRAY_BUFFER, data.getCmdListVtxBufferData(list), GL32C.GL_STREAM_DRAW);
        GL32C.glBufferData(GL32C.GL_ELEMENT_ARRAY_BUFFER, data.getCmdListIdxBufferData(list), GL32C.GL_STREAM_DRAW);
        for (int command = 0; command < data.getCmdListCmdBufferSize(list); command++) {
            data.getCmdListCmdBufferClipRect(list, command, clip);
            if (clip.z <= clip.x || clip.w <= clip.y) continue;
            GL32C.glScissor((int) clip.x, height - (int) clip.w, (int) (clip.z - clip.x), (int) (clip.w - clip.y));
            GL32C.glDrawElementsBaseVertex(
                    GL32C.GL_TRIANGLES,
                    data.getCmdListCmdBufferElemCount(list, command),
                    GL32C.GL_UNSIGNED_SHORT,
                    (long) data.getCmdListCmdBufferIdxOffset(list, command) * ImDrawData.SIZEOF_IM_DRAW_IDX,
                    data.getCmdListCmdBufferVtxOffset(list, command));
        }
    }
}
