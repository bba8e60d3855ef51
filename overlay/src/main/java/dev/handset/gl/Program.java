package dev.handset.gl;

import org.lwjgl.opengl.GL32C;

/** A shader for {@link QuadBatch}. They are kept to one texture read, since cost per pixel is most of a frame's cost. */
public final class Program implements AutoCloseable {
    /** A colour, through the coverage in the atlas. */
    static final String MASKED = "tint * textureLod(picture, share, 0.0).r";

    /** A layer or a colour glyph, faded. */
    static final String FADED = "tint * textureLod(picture, share, 0.0)";

    /** A colour alone. */
    static final String SOLID = "tint";

    /** A layer as it is. */
    static final String COPIED = "textureLod(picture, share, 0.0)";

    /** It passes any clip plane that the host has on, so those need not be asked about. */
    private static final String VERTEX = """
            #version 150
            uniform sampler2D picture;
            in vec2 position;
            in vec2 texel;
            in vec4 color;
            out vec2 at;
            out vec2 share;
            flat out vec4 tint;
            out float gl_ClipDistance[8];
            void main() {
                at = 0.5 * texel;
                share = at / vec2(textureSize(picture, 0));
                tint = color;
                gl_Position = vec4(position, 0.0, 1.0);
                for (int i = 0; i < 8; i++) gl_ClipDistance[i] = 1.0;
            }
            """;

    private static final String FRAGMENT = """
            #version 150
            uniform sampler2D picture;
            in vec2 share;
            flat in vec4 tint;
            out vec4 result;
            void main() {
                result = EXPRESSION;
            }
            """;

    final int id = GL32C.glCreateProgram();

    Program(String expression) {
        this(VERTEX, FRAGMENT.replace("EXPRESSION", expression));
    }

    /** With a whole fragment shader, which gets {@code at} and {@code tint}. */
    static Program withFragment(String fragment) {
        return new Program(VERTEX, fragment);
    }

    /** For other triangles with the same attributes: position, texel and color, in that order. */
    public Program(String vertex, String fragment) {
        attach(GL32C.GL_VERTEX_SHADER, vertex);
        attach(GL32C.GL_FRAGMENT_SHADER, fragment);
        GL32C.glBindAttribLocation(id, 0, "position");
        GL32C.glBindAttribLocation(id, 1, "texel");
        GL32C.glBindAttribLocation(id, 2, "color");
        GL32C.glLinkProgram(id);
        if (GL32C.glGetProgrami(id, GL32C.GL_LINK_STATUS) == GL32C.GL_FALSE) {
            String log = GL32C.glGetProgramInfoLog(id);
            close();
            throw new IllegalStateException("the OpenGL driver refused Handset's shader: " + log);
        }
    }

    public int uniform(String name) {
        return GL32C.glGetUniformLocation(id, name);
    }

    public void use() {
        GL32C.glUseProgram(id);
    }

    @Override
    public void close() {
        GL32C.glDeleteProgram(id);
    }

    private void attach(int stage, String source) {
        int shader = GL32C.glCreateShader(stage);
        GL32C.glShaderSource(shader, source);
        GL32C.glCompileShader(shader);
        GL32C.glAttachShader(id, shader);
        GL32C.glDeleteShader(shader);
    }
}
