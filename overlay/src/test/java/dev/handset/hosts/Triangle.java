package dev.handset.hosts;

import org.lwjgl.opengl.GL46;

/** A game that sets its state once and then only draws: a magenta triangle, coloured by a uniform buffer. */
final class Triangle {
    static final int COLOR = 0xFFFF00FF;

    final int program = GL46.glCreateProgram();
    final int vertexArray = GL46.glGenVertexArrays();

    /** Leaves all that it needs bound. */
    Triangle() {
        attach(GL46.GL_VERTEX_SHADER, "in vec2 at; void main() { gl_Position = vec4(at, 0, 1); }");
        attach(GL46.GL_FRAGMENT_SHADER, "uniform Look { vec4 tint; }; out vec4 color; void main() { color = tint; }");
        GL46.glBindAttribLocation(program, 0, "at");
        GL46.glLinkProgram(program);
        GL46.glUseProgram(program);
        GL46.glBindVertexArray(vertexArray);
        GL46.glBindBuffer(GL46.GL_ARRAY_BUFFER, GL46.glGenBuffers());
        GL46.glBufferData(GL46.GL_ARRAY_BUFFER, new float[] {0.2f, -0.9f, 1, -0.9f, 1, 0.9f}, GL46.GL_STATIC_DRAW);
        GL46.glVertexAttribPointer(0, 2, GL46.GL_FLOAT, false, 0, 0);
        GL46.glEnableVertexAttribArray(0);
        GL46.glBindBufferBase(GL46.GL_UNIFORM_BUFFER, 0, GL46.glGenBuffers());
        GL46.glBufferData(GL46.GL_UNIFORM_BUFFER, new float[] {1, 0, 1, 1}, GL46.GL_STATIC_DRAW);
    }

    void draw() {
        GL46.glDrawArrays(GL46.GL_TRIANGLES, 0, 3);
    }

    private void attach(int stage, String source) {
        int shader = GL46.glCreateShader(stage);
        GL46.glShaderSource(shader, "#version 150\n" + source);
        GL46.glCompileShader(shader);
        GL46.glAttachShader(program, shader);
    }
}
