package dev.handset.hosts;

import java.util.Random;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.ARBDrawBuffersBlend;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL46;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.opengl.KHRBlendEquationAdvanced;

/** Sets OpenGL's state at random. The first choice of every {@link #pick} is OpenGL's default. */
final class HostileState {
    private static final int[] SWITCHES = {
        GL46.GL_CULL_FACE,
        GL46.GL_DEPTH_TEST,
        GL46.GL_STENCIL_TEST,
        GL46.GL_SCISSOR_TEST,
        GL46.GL_FRAMEBUFFER_SRGB,
        GL46.GL_RASTERIZER_DISCARD,
        GL46.GL_COLOR_LOGIC_OP,
        GL46.GL_POLYGON_SMOOTH,
        GL46.GL_POLYGON_OFFSET_FILL,
        GL46.GL_SAMPLE_ALPHA_TO_COVERAGE,
        GL46.GL_SAMPLE_ALPHA_TO_ONE,
        GL46.GL_SAMPLE_COVERAGE,
        GL46.GL_SAMPLE_MASK,
        GL46.GL_DEPTH_CLAMP,
        GL46.GL_PRIMITIVE_RESTART,
        GL46.GL_CLIP_DISTANCE0,
        GL46.GL_CLIP_DISTANCE5,
        GL46.GL_BLEND
    };
    private static final int[] LEGACY_SWITCHES = {
        GL46.GL_ALPHA_TEST, GL46.GL_POLYGON_STIPPLE, GL46.GL_FOG, GL46.GL_LIGHTING, GL46.GL_TEXTURE_2D
    };

    private final GLCapabilities caps = GL.getCapabilities();
    private final boolean legacy;
    private final Triangle game = new Triangle();
    private final int buffer = GL46.glGenBuffers();
    private final int texture = GL46.glGenTextures();
    private final int renderbuffer = GL46.glGenRenderbuffers();
    private final int sampler = caps.GL_ARB_sampler_objects ? GL46.glGenSamplers() : 0;
    private Random random;

    HostileState(boolean legacy) {
        this.legacy = legacy;
        GL46.glBindBuffer(GL46.GL_ARRAY_BUFFER, buffer);
        GL46.glBufferData(GL46.GL_ARRAY_BUFFER, new int[1024], GL46.GL_STATIC_DRAW);
        if (sampler != 0 && caps.GL_EXT_texture_filter_anisotropic) {
            GL46.glSamplerParameteri(sampler, GL46.GL_TEXTURE_MIN_FILTER, GL46.GL_LINEAR_MIPMAP_LINEAR);
            GL46.glSamplerParameterf(sampler, GL46.GL_TEXTURE_MAX_ANISOTROPY, 2);
        }
        if (legacy) GL46.glPolygonStipple(BufferUtils.createByteBuffer(128));
    }

    void reset() {
        scramble(null);
    }

    /** Leaves the framebuffers alone. */
    void scramble(Random source) {
        random = source;
        for (int name : SWITCHES) set(name, flip());
        set(GL46.GL_DITHER, !flip());
        set(GL46.GL_MULTISAMPLE, !flip());
        bindings();
        uploads();
        rasterising();
        stencil(GL46.GL_FRONT);
        stencil(GL46.GL_BACK);
        blending();
        if (legacy) fixedFunction();
    }

    private void bindings() {
        GL46.glUseProgram(pick(0, game.program));
        GL46.glBindVertexArray(pick(0, game.vertexArray));
        GL46.glBindBuffer(GL46.GL_ARRAY_BUFFER, pick(0, buffer));
        GL46.glBindBufferBase(GL46.GL_UNIFORM_BUFFER, 0, pick(0, buffer));
        if (flip()) GL46.glBindBufferRange(GL46.GL_UNIFORM_BUFFER, 0, buffer, 256, 64);
        GL46.glBindBuffer(GL46.GL_UNIFORM_BUFFER, pick(0, buffer));
        GL46.glBindRenderbuffer(GL46.GL_RENDERBUFFER, pick(0, renderbuffer));
        for (int unit = 0; unit < 4; unit++) {
            GL46.glActiveTexture(GL46.GL_TEXTURE0 + unit);
            GL46.glBindTexture(GL46.GL_TEXTURE_2D, pick(0, texture));
            if (sampler != 0) GL46.glBindSampler(unit, pick(0, sampler));
        }
        GL46.glActiveTexture(GL46.GL_TEXTURE0 + pick(0, 1, 3));
    }

    private void uploads() {
        GL46.glBindBuffer(GL46.GL_PIXEL_UNPACK_BUFFER, pick(0, buffer));
        GL46.glBindBuffer(GL46.GL_PIXEL_PACK_BUFFER, pick(0, buffer));
        GL46.glPixelStorei(GL46.GL_UNPACK_ALIGNMENT, pick(4, 1, 2, 8));
        GL46.glPixelStorei(GL46.GL_UNPACK_ROW_LENGTH, pick(0, 3, 512));
        GL46.glPixelStorei(GL46.GL_UNPACK_SKIP_PIXELS, pick(0, 5));
        GL46.glPixelStorei(GL46.GL_UNPACK_SKIP_ROWS, pick(0, 2));
        GL46.glPixelStorei(GL46.GL_UNPACK_SKIP_IMAGES, pick(0, 1));
        GL46.glPixelStorei(GL46.GL_UNPACK_IMAGE_HEIGHT, pick(0, 7));
        GL46.glPixelStorei(GL46.GL_UNPACK_SWAP_BYTES, pick(0, 1));
        GL46.glPixelStorei(GL46.GL_UNPACK_LSB_FIRST, pick(0, 1));
    }

    private void rasterising() {
        GL46.glViewport(pick(0, 9), pick(0, -4), pick(640, 1, 77), pick(480, 0, 2000));
        GL46.glScissor(pick(0, 30), pick(0, 11), pick(640, 0, 5), pick(480, 6));
        for (int i = 0; caps.GL_ARB_viewport_array && i < 16 && random != null; i += pick(1, 5)) {
            GL46.glViewportIndexedf(i, pick(0, 3) / 2f, i, 50, 60.25f);
            GL46.glScissorIndexed(i, i, 2, 3, 4);
            set(GL46.GL_SCISSOR_TEST, i, flip());
        }
        GL46.glPolygonMode(GL46.GL_FRONT_AND_BACK, pick(GL46.GL_FILL, GL46.GL_LINE, GL46.GL_POINT));
        GL46.glCullFace(pick(GL46.GL_BACK, GL46.GL_FRONT, GL46.GL_FRONT_AND_BACK));
        GL46.glFrontFace(pick(GL46.GL_CCW, GL46.GL_CW));
        GL46.glDepthFunc(pick(GL46.GL_LESS, GL46.GL_NEVER, GL46.GL_ALWAYS));
        GL46.glDepthMask(!flip());
        GL46.glDepthRange(pick(0, 1), pick(1, 0));
        GL46.glPolygonOffset(pick(0, 4), pick(0, 100));
        GL46.glLogicOp(pick(GL46.GL_COPY, GL46.GL_XOR));
        GL46.glSampleCoverage(pick(4, 1) / 4f, flip());
        GL46.glSampleMaski(0, pick(-1, 1));
        GL46.glPrimitiveRestartIndex(pick(0, 4));
        GL46.glProvokingVertex(pick(GL46.GL_LAST_VERTEX_CONVENTION, GL46.GL_FIRST_VERTEX_CONVENTION));
        GL46.glClearColor(pick(0, 1), 0, 0, pick(0, 1));
        GL46.glClearStencil(pick(0, 9));
        if (caps.GL_ARB_clip_control) {
            GL46.glClipControl(
                    pick(GL46.GL_LOWER_LEFT, GL46.GL_UPPER_LEFT),
                    pick(GL46.GL_NEGATIVE_ONE_TO_ONE, GL46.GL_ZERO_TO_ONE));
        }
    }

    private void stencil(int face) {
        GL46.glStencilFuncSeparate(
                face, pick(GL46.GL_ALWAYS, GL46.GL_NEVER, GL46.GL_EQUAL), pick(0, 1, 200), pick(-1, 15));
        GL46.glStencilOpSeparate(
                face,
                pick(GL46.GL_KEEP, GL46.GL_ZERO),
                pick(GL46.GL_KEEP, GL46.GL_INCR),
                pick(GL46.GL_KEEP, GL46.GL_INVERT));
        GL46.glStencilMaskSeparate(face, pick(-1, 0, 0x3C));
    }

    private void blending() {
        GL46.glBlendColor(pick(0, 1), 0, 0, 0);
        GL46.glColorMask(!flip(), !flip(), !flip(), !flip());
        GL46.glBlendFuncSeparate(factor(GL46.GL_ONE), factor(GL46.GL_ZERO), factor(GL46.GL_ONE), factor(GL46.GL_ZERO));
        GL46.glBlendEquationSeparate(equation(), equation());
        if (caps.GL_KHR_blend_equation_advanced && pick(0, 0, 0, 1) == 1) {
            GL46.glBlendEquation(KHRBlendEquationAdvanced.GL_MULTIPLY_KHR);
            return;
        }
        IntStream.range(0, 8).filter(i -> flip()).forEach(i -> {
            set(GL46.GL_BLEND, i, flip());
            GL46.glColorMaski(i, flip(), flip(), flip(), flip());
            if (!caps.GL_ARB_draw_buffers_blend) return;
            ARBDrawBuffersBlend.glBlendFuncSeparateiARB(i, factor(0), factor(1), factor(1), factor(0));
            ARBDrawBuffersBlend.glBlendEquationSeparateiARB(i, equation(), equation());
        });
    }

    private void fixedFunction() {
        for (int name : LEGACY_SWITCHES) set(name, flip());
        GL46.glAlphaFunc(pick(GL46.GL_ALWAYS, GL46.GL_NEVER), 0);
        GL46.glShadeModel(pick(GL46.GL_SMOOTH, GL46.GL_FLAT));
        GL46.glPixelTransferf(GL46.GL_RED_SCALE, pick(2, 1) / 2f);
        GL46.glPixelTransferf(GL46.GL_ALPHA_BIAS, pick(0, -1) / 2f);
        GL46.glPixelTransferi(GL46.GL_MAP_COLOR, pick(0, 0, 1));
        if (flip()) GL46.glPolygonMode(GL46.GL_BACK, pick(GL46.GL_FILL, GL46.GL_LINE));
    }

    private int factor(int usual) {
        return pick(usual, GL46.GL_DST_COLOR, GL46.GL_SRC_ALPHA, GL46.GL_CONSTANT_COLOR);
    }

    private int equation() {
        return pick(GL46.GL_FUNC_ADD, GL46.GL_MAX, GL46.GL_FUNC_REVERSE_SUBTRACT);
    }

    private int pick(int... choices) {
        return choices[random == null ? 0 : random.nextInt(choices.length)];
    }

    private boolean flip() {
        return pick(0, 1) == 1;
    }

    private static void set(int name, boolean on) {
        if (on) {
            GL46.glEnable(name);
        } else {
            GL46.glDisable(name);
        }
    }

    private static void set(int name, int index, boolean on) {
        if (on) {
            GL46.glEnablei(name, index);
        } else {
            GL46.glDisablei(name, index);
        }
    }
}
