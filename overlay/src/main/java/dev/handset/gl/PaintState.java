package dev.handset.gl;

import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL32C;

/** The part of the host's state that only repainting disturbs: uploads, and all that NanoVG leaves behind. */
final class PaintState implements AutoCloseable {
    private static final int[] UNPACK = {
        GL32C.GL_UNPACK_ALIGNMENT,
        GL32C.GL_UNPACK_ROW_LENGTH,
        GL32C.GL_UNPACK_SKIP_PIXELS,
        GL32C.GL_UNPACK_SKIP_ROWS,
        GL32C.GL_UNPACK_SWAP_BYTES
    };

    /** What a compatibility profile does to the colours that are uploaded: four factors, then what must be 0. */
    private static final int[] TRANSFER = {
        GL11.GL_RED_SCALE,
        GL11.GL_GREEN_SCALE,
        GL11.GL_BLUE_SCALE,
        GL11.GL_ALPHA_SCALE,
        GL11.GL_RED_BIAS,
        GL11.GL_GREEN_BIAS,
        GL11.GL_BLUE_BIAS,
        GL11.GL_ALPHA_BIAS,
        GL11.GL_MAP_COLOR
    };

    private static final int[] FRONT_STENCIL = {
        GL32C.GL_STENCIL_FUNC,
        GL32C.GL_STENCIL_REF,
        GL32C.GL_STENCIL_VALUE_MASK,
        GL32C.GL_STENCIL_FAIL,
        GL32C.GL_STENCIL_PASS_DEPTH_FAIL,
        GL32C.GL_STENCIL_PASS_DEPTH_PASS,
        GL32C.GL_STENCIL_WRITEMASK
    };
    private static final int[] BACK_STENCIL = {
        GL32C.GL_STENCIL_BACK_FUNC,
        GL32C.GL_STENCIL_BACK_REF,
        GL32C.GL_STENCIL_BACK_VALUE_MASK,
        GL32C.GL_STENCIL_BACK_FAIL,
        GL32C.GL_STENCIL_BACK_PASS_DEPTH_FAIL,
        GL32C.GL_STENCIL_BACK_PASS_DEPTH_PASS,
        GL32C.GL_STENCIL_BACK_WRITEMASK
    };

    private final HostState host;
    private final int[] unpack = new int[UNPACK.length];
    private final float[] transfer;
    private final int[] frontStencil = new int[FRONT_STENCIL.length];
    private final int[] backStencil = new int[BACK_STENCIL.length];
    private boolean uploadsSaved;
    private boolean nanoVgSaved;
    private int unpackBuffer;
    private int renderbuffer;
    private int cullMode;
    private int frontFace;
    private int uniformBuffer;
    private int uniformSlotBuffer;
    private long uniformSlotStart;
    private long uniformSlotSize;
    private int stencilFramebuffer;
    private int stencilStorage;

    PaintState(HostState host, boolean legacy) {
        this.host = host;
        transfer = new float[legacy ? TRANSFER.length : 0];
    }

    void saveUploads() {
        if (uploadsSaved) return;
        uploadsSaved = true;
        renderbuffer = host.integer(GL32C.GL_RENDERBUFFER_BINDING);
        unpackBuffer = host.integer(GL32C.GL_PIXEL_UNPACK_BUFFER_BINDING);
        GL32C.glBindBuffer(GL32C.GL_PIXEL_UNPACK_BUFFER, 0);
        read(UNPACK, unpack);
        for (int i = 1; i < UNPACK.length; i++) GL32C.glPixelStorei(UNPACK[i], 0);
        for (int i = 0; i < transfer.length; i++) {
            transfer[i] = host.real(TRANSFER[i]);
            if (transfer[i] != neutralTransfer(i)) GL11.glPixelTransferf(TRANSFER[i], neutralTransfer(i));
        }
    }

    void saveNanoVg() {
        if (nanoVgSaved) return;
        nanoVgSaved = true;
        cullMode = host.integer(GL32C.GL_CULL_FACE_MODE);
        frontFace = host.integer(GL32C.GL_FRONT_FACE);
        saveStencil();
        uniformBuffer = host.integer(GL32C.GL_UNIFORM_BUFFER_BINDING);
        uniformSlotBuffer = host.indexed(GL32C.GL_UNIFORM_BUFFER_BINDING, 0);
        uniformSlotStart = host.indexedLong(GL32C.GL_UNIFORM_BUFFER_START, 0);
        uniformSlotSize = host.indexedLong(GL32C.GL_UNIFORM_BUFFER_SIZE, 0);
    }

    void restore() {
        if (nanoVgSaved) {
            GL32C.glCullFace(cullMode);
            GL32C.glFrontFace(frontFace);
            restoreStencil(GL32C.GL_FRONT, frontStencil);
            restoreStencil(GL32C.GL_BACK, backStencil);
            if (uniformSlotBuffer == 0 || uniformSlotSize == 0) {
                GL32C.glBindBufferBase(GL32C.GL_UNIFORM_BUFFER, 0, uniformSlotBuffer);
            } else {
                GL32C.glBindBufferRange(
                        GL32C.GL_UNIFORM_BUFFER, 0, uniformSlotBuffer, uniformSlotStart, uniformSlotSize);
            }
            GL32C.glBindBuffer(GL32C.GL_UNIFORM_BUFFER, uniformBuffer);
        }
        if (uploadsSaved) {
            for (int i = 0; i < UNPACK.length; i++) GL32C.glPixelStorei(UNPACK[i], unpack[i]);
            GL32C.glBindBuffer(GL32C.GL_PIXEL_UNPACK_BUFFER, unpackBuffer);
            for (int i = 0; i < transfer.length; i++) {
                if (transfer[i] != neutralTransfer(i)) GL11.glPixelTransferf(TRANSFER[i], transfer[i]);
            }
            GL32C.glBindRenderbuffer(GL32C.GL_RENDERBUFFER, renderbuffer);
        }
        nanoVgSaved = false;
        uploadsSaved = false;
    }

    @Override
    public void close() {
        GL32C.glDeleteFramebuffers(stencilFramebuffer);
        GL32C.glDeleteRenderbuffers(stencilStorage);
    }

    /** OpenGL reports the reference value clamped to the bound framebuffer's stencil bits, so one with 8 is bound. */
    private void saveStencil() {
        int bound = host.integer(GL32C.GL_DRAW_FRAMEBUFFER_BINDING);
        if (stencilFramebuffer == 0) stencilFramebuffer = GL32C.glGenFramebuffers();
        GL32C.glBindFramebuffer(GL32C.GL_DRAW_FRAMEBUFFER, stencilFramebuffer);
        if (stencilStorage == 0) {
            stencilStorage = Textures.attachStencil(1, 1);
            // Before OpenGL 4.1, a framebuffer is incomplete while it names a colour buffer that it lacks.
            GL32C.glBindFramebuffer(GL32C.GL_READ_FRAMEBUFFER, stencilFramebuffer);
            GL32C.glDrawBuffer(GL32C.GL_NONE);
            GL32C.glReadBuffer(GL32C.GL_NONE);
            GL32C.glCheckFramebufferStatus(GL32C.GL_DRAW_FRAMEBUFFER);
        }
        read(FRONT_STENCIL, frontStencil);
        read(BACK_STENCIL, backStencil);
        GL32C.glBindFramebuffer(GL32C.GL_DRAW_FRAMEBUFFER, bound);
    }

    private static float neutralTransfer(int index) {
        return index < 4 ? 1 : 0;
    }

    private void read(int[] names, int[] into) {
        for (int i = 0; i < names.length; i++) into[i] = host.bits(names[i]);
    }

    private static void restoreStencil(int face, int[] saved) {
        GL32C.glStencilFuncSeparate(face, saved[0], saved[1], saved[2]);
        GL32C.glStencilOpSeparate(face, saved[3], saved[4], saved[5]);
        GL32C.glStencilMaskSeparate(face, saved[6]);
    }
}
