package dev.handset.glfw;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWPreeditCallback;
import org.lwjgl.system.MemoryUtil;

/** The callback for an input method's unfinished text. A class apart, since LWJGL 3.3.3 cannot load it. */
final class PreeditHook {
    private static final int REPLACEMENT = 0xFFFD;

    private PreeditHook() {}

    static Hook<GLFWPreeditCallback> create(WindowEvents events) {
        return new Hook<>(
                events, GLFW::nglfwSetPreeditCallback, GLFWPreeditCallback::create, link -> new GLFWPreeditCallback() {
                    @Override
                    public void invoke(
                            long window,
                            int length,
                            long text,
                            int blocks,
                            long blockSizes,
                            int focusedBlock,
                            int caret) {
                        try (Link<GLFWPreeditCallback> call = link.enter()) {
                            int before = read(text, Math.min(caret, length)).length();
                            if (call.events != null && call.events.preedit(read(text, length), before)) return;
                            if (call.next != null) {
                                call.next.invoke(window, length, text, blocks, blockSizes, focusedBlock, caret);
                            }
                        }
                    }

                    @Override
                    public void free() {
                        link.free(address());
                    }
                });
    }

    /** GLFW gives code points, and counts the caret in them. */
    private static String read(long address, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            int codePoint = address == 0 ? -1 : MemoryUtil.memGetInt(address + (long) Integer.BYTES * i);
            text.appendCodePoint(Character.isValidCodePoint(codePoint) ? codePoint : REPLACEMENT);
        }
        return text.toString();
    }
}
