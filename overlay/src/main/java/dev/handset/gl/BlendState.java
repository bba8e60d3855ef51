package dev.handset.gl;

import org.lwjgl.opengl.ARBDrawBuffersBlend;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.opengl.GL40C;
import org.lwjgl.opengl.GLCapabilities;

/** The part of the host's state that each draw buffer has of its own. We change only buffer 0's; NanoVG changes all. */
final class BlendState {
    private static final int[] FUNCTION = {
        GL32C.GL_BLEND_SRC_RGB,
        GL32C.GL_BLEND_DST_RGB,
        GL32C.GL_BLEND_SRC_ALPHA,
        GL32C.GL_BLEND_DST_ALPHA,
        GL32C.GL_BLEND_EQUATION_RGB,
        GL32C.GL_BLEND_EQUATION_ALPHA
    };

    private static final int RGB_EQUATION = 4;
    private static final int ALPHA_EQUATION = 5;

    private final HostState host;

    /** Before OpenGL 4.0 all buffers share one blend function, unless an extension parts them. */
    private final boolean separateFunctions;

    private final boolean byExtension;
    private final boolean[] enabled;
    private final int[] masks;
    private final int[][] functions;
    private int saved;
    private boolean severalTargets;
    private boolean adding;

    BlendState(HostState host, GLCapabilities caps) {
        this.host = host;
        byExtension = !caps.OpenGL40 && caps.GL_ARB_draw_buffers_blend;
        separateFunctions = caps.OpenGL40 || byExtension;
        int buffers = host.integer(GL32C.GL_MAX_DRAW_BUFFERS);
        enabled = new boolean[buffers];
        masks = new int[buffers];
        functions = new int[buffers][FUNCTION.length];
    }

    /** Saves, and sets premultiplied blending. */
    void save(boolean hostHasFramebuffer) {
        saved = 0;
        adding = false;
        saveUpTo(1);
        severalTargets = false;
        for (int i = 1; hostHasFramebuffer && i < enabled.length; i++) {
            severalTargets |= host.integer(GL32C.GL_DRAW_BUFFER0 + i) != GL32C.GL_NONE;
        }
        if (severalTargets) saveAll();
        GL32C.glEnablei(GL32C.GL_BLEND, 0);
        GL32C.glColorMaski(0, true, true, true, true);
        int fade = GL32C.GL_ONE_MINUS_SRC_ALPHA;
        setFunction(0, GL32C.GL_ONE, fade, GL32C.GL_ONE, fade);
        // Alpha's own equation hardly shows on a window, so a frame that draws nowhere else need not ask for it.
        if (hostHasFramebuffer || functions[0][RGB_EQUATION] != GL32C.GL_FUNC_ADD) addAlphaToo();
    }

    /** Call before drawing anywhere but on the window. */
    void addAlphaToo() {
        if (adding) return;
        adding = true;
        functions[0][ALPHA_EQUATION] = ask(ALPHA_EQUATION, 0);
        setEquation(0, GL32C.GL_FUNC_ADD);
    }

    void saveAll() {
        saveUpTo(enabled.length);
        addAlphaToo();
    }

    /** Our shaders write only the first target; what the others would get is undefined. */
    void protectOtherBuffers() {
        for (int i = 1; severalTargets && i < enabled.length; i++) GL32C.glColorMaski(i, false, false, false, false);
    }

    void restore() {
        for (int i = 0; i < saved; i++) {
            if (enabled[i]) {
                GL32C.glEnablei(GL32C.GL_BLEND, i);
            } else {
                GL32C.glDisablei(GL32C.GL_BLEND, i);
            }
            int mask = masks[i];
            GL32C.glColorMaski(i, (mask & 1) != 0, (mask & 2) != 0, (mask & 4) != 0, (mask & 8) != 0);
            if (i > 0 && !separateFunctions) continue;
            int[] function = functions[i];
            setFunction(i, function[0], function[1], function[2], function[3]);
            if (adding) setEquation(i, function[RGB_EQUATION], function[ALPHA_EQUATION]);
        }
    }

    private void saveUpTo(int count) {
        for (; saved < count; saved++) {
            enabled[saved] = GL32C.glIsEnabledi(GL32C.GL_BLEND, saved);
            masks[saved] = host.colorMask(saved);
            int parts = saved == 0 ? ALPHA_EQUATION : FUNCTION.length;
            for (int part = 0; part < parts; part++) functions[saved][part] = ask(part, saved);
        }
    }

    private int ask(int part, int buffer) {
        return separateFunctions ? host.indexed(FUNCTION[part], buffer) : host.integer(FUNCTION[part]);
    }

    private void setFunction(int buffer, int sourceRgb, int targetRgb, int sourceAlpha, int targetAlpha) {
        if (byExtension) {
            ARBDrawBuffersBlend.glBlendFuncSeparateiARB(buffer, sourceRgb, targetRgb, sourceAlpha, targetAlpha);
        } else if (separateFunctions) {
            GL40C.glBlendFuncSeparatei(buffer, sourceRgb, targetRgb, sourceAlpha, targetAlpha);
        } else {
            GL32C.glBlendFuncSeparate(sourceRgb, targetRgb, sourceAlpha, targetAlpha);
        }
    }

    /** The advanced equations, such as multiply, are refused by the calls that set colour and alpha apart. */
    private void setEquation(int buffer, int both) {
        if (byExtension) {
            ARBDrawBuffersBlend.glBlendEquationiARB(buffer, both);
        } else if (separateFunctions) {
            GL40C.glBlendEquationi(buffer, both);
        } else {
            GL32C.glBlendEquation(both);
        }
    }

    private void setEquation(int buffer, int rgb, int alpha) {
        if (rgb == alpha) {
            setEquation(buffer, rgb);
        } else if (byExtension) {
            ARBDrawBuffersBlend.glBlendEquationSeparateiARB(buffer, rgb, alpha);
        } else if (separateFunctions) {
            GL40C.glBlendEquationSeparatei(buffer, rgb, alpha);
        } else {
            GL32C.glBlendEquationSeparate(rgb, alpha);
        }
    }
}
