package dev.handset.demo.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.demo.DemoFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.lwjgl.opengl.GL32C;

/** A pair of shaders from this package's resources. A uniform that they do not use is ignored. */
final class Program {
    /** Attributes, in the order of their locations. */
    private static final List<String> ATTRIBUTES = List.of("position", "paint", "normal", "swing");

    private final int id = GL32C.glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();
    private final float[] matrix = new float[16];

    Program(String name, String defines) {
        attach(GL32C.GL_VERTEX_SHADER, name + ".vert", defines);
        attach(GL32C.GL_FRAGMENT_SHADER, name + ".frag", defines);
        for (int i = 0; i < ATTRIBUTES.size(); i++) GL32C.glBindAttribLocation(id, i, ATTRIBUTES.get(i));
        GL32C.glLinkProgram(id);
        if (GL32C.glGetProgrami(id, GL32C.GL_LINK_STATUS) == 0) {
            throw new DemoFailure("the graphics driver refused shader " + name + ": " + GL32C.glGetProgramInfoLog(id));
        }
    }

    /** Points an attribute of the bound vertex array into the bound buffer. Sizes and offsets are in floats. */
    static void attribute(String name, int size, int stride, int offset) {
        int location = ATTRIBUTES.indexOf(name);
        GL32C.glEnableVertexAttribArray(location);
        GL32C.glVertexAttribPointer(
                location, size, GL32C.GL_FLOAT, false, stride * Float.BYTES, (long) offset * Float.BYTES);
    }

    Program use() {
        GL32C.glUseProgram(id);
        return this;
    }

    void set(String name, float value) {
        GL32C.glUniform1f(location(name), value);
    }

    void set(String name, Vector3fc value) {
        GL32C.glUniform3f(location(name), value.x(), value.y(), value.z());
    }

    void set(String name, Vector3fc value, float fourth) {
        GL32C.glUniform4f(location(name), value.x(), value.y(), value.z(), fourth);
    }

    void set(String name, Matrix4fc value) {
        GL32C.glUniformMatrix4fv(location(name), false, value.get(matrix));
    }

    private int location(String name) {
        Integer location = locations.get(name);
        if (location == null) {
            location = GL32C.glGetUniformLocation(id, name);
            locations.put(name, location);
        }
        return location;
    }

    private void attach(int type, String file, String defines) {
        int shader = GL32C.glCreateShader(type);
        try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(file), file)) {
            GL32C.glShaderSource(shader, "#version 150\n" + defines + "\n" + new String(in.readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        GL32C.glCompileShader(shader);
        if (GL32C.glGetShaderi(shader, GL32C.GL_COMPILE_STATUS) == 0) {
            throw new DemoFailure("the graphics driver refused " + file + ": " + GL32C.glGetShaderInfoLog(shader));
        }
        GL32C.glAttachShader(id, shader);
        GL32C.glDeleteShader(shader);
    }
}
