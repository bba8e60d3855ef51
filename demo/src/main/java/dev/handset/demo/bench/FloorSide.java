package dev.handset.demo.bench;

import org.lwjgl.opengl.GL32C;
import org.lwjgl.system.MemoryUtil;

/** One textured quad of the panel's size, with no blending and no state guard: what merely showing a cached panel costs. */
final class FloorSide implements Side {
    private static final String VERTEX = """
            #version 150
            uniform vec2 extent;
            out vec2 at;
            void main() {
                at = vec2(gl_VertexID & 1, gl_VertexID >> 1);
                gl_Position = vec4((at * 2.0 - 1.0) * extent, 0.0, 1.0);
            }
            """;
    private static final String FRAGMENT = """
            #version 150
            uniform sampler2D picture;
            in vec2 at;
            out vec4 result;
            void main() {
                result = texture(picture, at);
            }
            """;

    private final int program = GL32C.glCreateProgram();
    private final int vertexArray = GL32C.glGenVertexArrays();
    private final int texture = GL32C.glGenTextures();

    FloorSide() {
        for (int stage : new int[] {GL32C.GL_VERTEX_SHADER, GL32C.GL_FRAGMENT_SHADER}) {
            int shader = GL32C.glCreateShader(stage);
            GL32C.glShaderSource(shader, stage == GL32C.GL_VERTEX_SHADER ? VERTEX : FRAGMENT);
            GL32C.glCompileShader(shader);
            GL32C.glAttachShader(program, shader);
            GL32C.glDeleteShader(shader);
        }
        GL32C.glLinkProgram(program);
        GL32C.glUseProgram(program);
        float width = (float) Script.WIDTH / Script.SCREEN_WIDTH;
        GL32C.glUniform2f(
                GL32C.glGetUniformLocation(program, "extent"), width, (float) Script.HEIGHT / Script.SCREEN_HEIGHT);
        var grey = MemoryUtil.memAlloc(Script.WIDTH * Script.HEIGHT * 4);
        MemoryUtil.memSet(grey, 0xC0);
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glTexImage2D(
                GL32C.GL_TEXTURE_2D,
                0,
                GL32C.GL_RGBA8,
                Script.WIDTH,
                Script.HEIGHT,
                0,
                GL32C.GL_RGBA,
                GL32C.GL_UNSIGNED_BYTE,
                grey);
        MemoryUtil.memFree(grey);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_NEAREST);
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MAG_FILTER, GL32C.GL_NEAREST);
        GL32C.glBindVertexArray(vertexArray);
    }

    @Override
    public void frame() {
        GL32C.glDrawArrays(GL32C.GL_TRIANGLE_STRIP, 0, 4);
    }

    @Override
    public int drawCalls() {
        return 1;
    }

    @Override
    public void close() {
        GL32C.glUseProgram(0);
        GL32C.glDeleteProgram(program);
        GL32C.glDeleteVertexArrays(vertexArray);
        GL32C.glDeleteTextures(texture);
    }
}
