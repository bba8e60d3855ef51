package dev.handset.agent.boot;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads Handset and its libraries from the agent's jar, whatever versions the game has. Only LWJGL's core, GLFW and
 * OpenGL are the game's.
 */
final class HandsetLoader extends URLClassLoader {
    private static final List<String> OWN =
            List.of("dev.handset.", "com.fasterxml.", "org.lwjgl.nanovg.", "org.lwjgl.stb.", "imgui.");

    /** Left alone, these would unpack their native libraries over the files that the game's copies run from. */
    private static final Set<String> LOAD_NATIVES = Set.of(
            "org.lwjgl.nanovg.LibNanoVG", "org.lwjgl.stb.LibSTB", "imgui.ImGui", "dev.handset.harfbuzz.Functions");

    private static final Set<String> LOADING_CALLS = Set.of(
            "org/lwjgl/system/Library.loadSystem",
            "java/lang/System.load",
            "java/lang/System.loadLibrary",
            "org/lwjgl/util/harfbuzz/HarfBuzz.getLibrary");

    static {
        registerAsParallelCapable();
    }

    HandsetLoader(URL[] code, ClassLoader glfwLoader) {
        super("handset", code, glfwLoader);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (OWN.stream().noneMatch(name::startsWith)) return super.loadClass(name, resolve);
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            if (known != null) return known;
            return LOAD_NATIVES.contains(name) ? defineRedirected(name) : findClass(name);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }

    /** Sends the class's calls that load a library to their namesakes in {@code Natives}. */
    private Class<?> defineRedirected(String name) throws ClassNotFoundException {
        ClassWriter writer = new ClassWriter(0);
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) throw new ClassNotFoundException(name);
            new ClassReader(in).accept(new Redirect(writer), 0);
        } catch (IOException failure) {
            throw new ClassNotFoundException(name, failure);
        }
        byte[] bytes = writer.toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
    }

    private static final class Redirect extends ClassVisitor {
        Redirect(ClassWriter writer) {
            super(Opcodes.ASM9, writer);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String type, @Nullable String signature, String @Nullable [] thrown) {
            return new MethodVisitor(api, super.visitMethod(access, name, type, signature, thrown)) {
                @Override
                public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean face) {
                    String target =
                            LOADING_CALLS.contains(owner + "." + method) ? "dev/handset/agent/game/Natives" : owner;
                    super.visitMethodInsn(opcode, target, method, descriptor, face);
                }
            };
        }
    }
}
