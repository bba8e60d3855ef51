package dev.handset.gl;

import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.stb.STBImage;

/** What drawing needs of the host. Without these checks, LWJGL would abort the JVM or fail in the middle of a game. */
final class Prerequisites {
    private Prerequisites() {}

    static void requireContext() {
        boolean recent;
        try {
            recent = GL.getCapabilities().OpenGL32;
        } catch (IllegalStateException e) {
            throw new IllegalStateException(
                    "Handset needs an OpenGL context on this thread: call glfwMakeContextCurrent and GL.createCapabilities first",
                    e);
        }
        if (!recent) {
            throw new IllegalStateException(
                    "Handset needs OpenGL 3.2 or later, and this context is " + GL11C.glGetString(GL11C.GL_VERSION));
        }
    }

    /** An engine brings LWJGL's core, GLFW and OpenGL, but seldom these two. */
    static void requireNatives() {
        require("lwjgl-stb", () -> STBImage.stbi_failure_reason());
        require("lwjgl-nanovg", () -> NanoVG.nvgDegToRad(0));
    }

    private static void require(String artifact, Runnable call) {
        try {
            call.run();
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "Handset cannot load org.lwjgl:" + artifact + ": add it, with its natives for this system, in the"
                            + " version of the game's other LWJGL libraries",
                    e);
        }
    }
}
