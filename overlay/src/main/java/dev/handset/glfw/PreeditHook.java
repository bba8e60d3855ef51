package dev.handset.glfw;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWPreeditCallback;

/** The callback for an input method's unfinished text. A class apart, since LWJGL 3.3.3 cannot load it. */
final class PreeditHook {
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
                            if (call.events != null && call.events.preedit(length)) return;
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
}
