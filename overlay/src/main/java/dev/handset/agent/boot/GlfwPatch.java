package dev.handset.agent.boot;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Moves the code of some of GLFW's methods aside, and has each call a site that the agent links. The patch names only
 * the JDK's classes, so it works in any loader and any module.
 */
final class GlfwPatch extends ClassVisitor {
    /** Starts the name of a method's own code. */
    static final String PREFIX = "handset$";

    /** Each has its namesake in {@code Intercepts}. GLFW's other overloads call these. */
    private static final Set<String> METHODS = Set.of(
            "glfwInit()Z",
            "glfwTerminate()V",
            "glfwCreateWindow(IILjava/lang/CharSequence;JJ)J",
            "glfwCreateWindow(IILjava/nio/ByteBuffer;JJ)J",
            "glfwDestroyWindow(J)V",
            "glfwSwapBuffers(J)V",
            "glfwPollEvents()V",
            "glfwWaitEvents()V",
            "glfwWaitEventsTimeout(D)V",
            "glfwGetKey(JI)I",
            "glfwGetMouseButton(JI)I",
            "nglfwGetCursorPos(JJJ)V",
            "glfwGetCursorPos(J[D[D)V",
            "glfwSetCursorPos(JDD)V",
            "glfwSetCursor(JJ)V",
            "glfwDestroyCursor(J)V",
            "glfwGetInputMode(JI)I",
            "glfwSetInputMode(JII)V",
            "nglfwGetGamepadState(IJ)I",
            "nglfwGetJoystickAxes(IJ)J",
            "nglfwGetJoystickButtons(IJ)J",
            "nglfwGetJoystickHats(IJ)J");

    private static final String OWNER = "org/lwjgl/glfw/GLFW";
    private static final int HIDDEN = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    private static final Handle BOOTSTRAP = new Handle(
            Opcodes.H_INVOKESTATIC, OWNER, PREFIX + "link", "([Ljava/lang/Object;)Ljava/lang/Object;", false);

    private final Set<String> missing = new TreeSet<>(METHODS);

    private GlfwPatch(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    /** @throws IllegalArgumentException if a method is missing, since the game would get input that is not its own */
    static byte[] apply(byte[] glfw) {
        ClassReader reader = new ClassReader(glfw);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(new GlfwPatch(writer), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
        if (!missing.remove(name + descriptor)) return super.visitMethod(access, name, descriptor, signature, thrown);
        MethodVisitor face = super.visitMethod(access, name, descriptor, signature, thrown);
        face.visitCode();
        int slot = 0;
        for (Type argument : Type.getArgumentTypes(descriptor)) {
            face.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot);
            slot += argument.getSize();
        }
        face.visitInvokeDynamicInsn(name, descriptor, BOOTSTRAP);
        end(face, Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
        return super.visitMethod(HIDDEN, PREFIX + name, descriptor, signature, thrown);
    }

    /** Adds {@code link(Object... site)}, which gives its arguments to the system class loader's {@code Premain.bridge}. */
    @Override
    public void visitEnd() {
        if (!missing.isEmpty()) throw new IllegalArgumentException("it lacks " + missing);
        MethodVisitor link =
                super.visitMethod(HIDDEN | Opcodes.ACC_VARARGS, BOOTSTRAP.getName(), BOOTSTRAP.getDesc(), null, null);
        link.visitCode();
        call(link, Opcodes.INVOKESTATIC, "java/lang/ClassLoader.getSystemClassLoader()Ljava/lang/ClassLoader;");
        link.visitLdcInsn("dev.handset.agent.Premain");
        call(link, Opcodes.INVOKEVIRTUAL, "java/lang/ClassLoader.loadClass(Ljava/lang/String;)Ljava/lang/Class;");
        link.visitLdcInsn("bridge");
        call(link, Opcodes.INVOKEVIRTUAL, "java/lang/Class.getField(Ljava/lang/String;)Ljava/lang/reflect/Field;");
        link.visitInsn(Opcodes.ACONST_NULL);
        call(link, Opcodes.INVOKEVIRTUAL, "java/lang/reflect/Field.get(Ljava/lang/Object;)Ljava/lang/Object;");
        link.visitTypeInsn(Opcodes.CHECKCAST, "java/util/function/Function");
        link.visitVarInsn(Opcodes.ALOAD, 0);
        call(link, Opcodes.INVOKEINTERFACE, "java/util/function/Function.apply(Ljava/lang/Object;)Ljava/lang/Object;");
        end(link, Opcodes.ARETURN);
        super.visitEnd();
    }

    /** {@code method} is written {@code owner.name(descriptor)}. */
    private static void call(MethodVisitor code, int opcode, String method) {
        int dot = method.indexOf('.');
        int bracket = method.indexOf('(');
        code.visitMethodInsn(
                opcode,
                method.substring(0, dot),
                method.substring(dot + 1, bracket),
                method.substring(bracket),
                opcode == Opcodes.INVOKEINTERFACE);
    }

    private static void end(MethodVisitor code, int returnOpcode) {
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
