package dev.handset.gl;

import org.lwjgl.opengl.GL32C;
import org.lwjgl.opengl.GL41C;
import org.lwjgl.opengl.GLCapabilities;

/**
 * The viewport and the scissor. Where a context has an array of them, the plain calls overwrite the whole array, so
 * only the first is ever addressed.
 */
final class Viewports {
    private final HostState host;
    private final boolean array;
    private final float[] viewport = new float[4];
    private final int[][] scissors;
    private final boolean[] scissoring;
    private int switchesSaved;
    private int scissorsSaved;

    Viewports(HostState host, GLCapabilities caps) {
        this.host = host;
        array = caps.OpenGL41 || caps.GL_ARB_viewport_array;
        scissoring = new boolean[array ? host.integer(GL41C.GL_MAX_VIEWPORTS) : 1];
        scissors = new int[scissoring.length][4];
    }

    /** Saves, and switches the scissor off. */
    void save() {
        host.floats(GL32C.GL_VIEWPORT, viewport);
        scissorsSaved = 0;
        switchesSaved = 0;
        saveSwitches(1);
        if (scissoring[0]) setScissoring(0, false);
    }

    /** For code that switches every scissor at once. */
    void saveAllSwitches() {
        saveSwitches(scissoring.length);
    }

    void saveScissor() {
        if (scissorsSaved > 0) return;
        host.integers(GL32C.GL_SCISSOR_BOX, scissors[0]);
        scissorsSaved = 1;
    }

    /** For code that calls the plain glScissor. */
    void saveAllScissors() {
        for (saveScissor(); scissorsSaved < scissors.length; scissorsSaved++) {
            host.indexed(GL32C.GL_SCISSOR_BOX, scissorsSaved, scissors[scissorsSaved]);
        }
    }

    void setViewport(float x, float y, float width, float height) {
        if (array) {
            GL41C.glViewportIndexedf(0, x, y, width, height);
        } else {
            GL32C.glViewport((int) x, (int) y, (int) width, (int) height);
        }
    }

    void setScissor(int index, int x, int y, int width, int height) {
        if (array) {
            GL41C.glScissorIndexed(index, x, y, width, height);
        } else {
            GL32C.glScissor(x, y, width, height);
        }
    }

    void setScissoring(int index, boolean on) {
        if (array && on) {
            GL32C.glEnablei(GL32C.GL_SCISSOR_TEST, index);
        } else if (array) {
            GL32C.glDisablei(GL32C.GL_SCISSOR_TEST, index);
        } else if (on) {
            GL32C.glEnable(GL32C.GL_SCISSOR_TEST);
        } else {
            GL32C.glDisable(GL32C.GL_SCISSOR_TEST);
        }
    }

    void restore() {
        setViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
        for (int i = 0; i < scissorsSaved; i++) {
            setScissor(i, scissors[i][0], scissors[i][1], scissors[i][2], scissors[i][3]);
        }
        for (int i = 0; i < switchesSaved; i++) {
            if (scissoring[i]) setScissoring(i, true);
        }
    }

    private void saveSwitches(int count) {
        for (; switchesSaved < count; switchesSaved++) {
            scissoring[switchesSaved] = array
                    ? GL32C.glIsEnabledi(GL32C.GL_SCISSOR_TEST, switchesSaved)
                    : GL32C.glIsEnabled(GL32C.GL_SCISSOR_TEST);
        }
    }
}
