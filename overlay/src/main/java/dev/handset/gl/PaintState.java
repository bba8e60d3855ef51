package dev.handset.gl;

import org.lwjgl.opengl.GL32C;

/** The part of the host's state that only repainting disturbs: uploads, scissoring, and all that NanoVG leaves behind. */
final class PaintState {
    private static final int[] UNPACK = {
        GL32C.GL_UNPACK_ALIGNMENT,
        GL32C.GL_UNPACK_ROW_LENGTH,
        GL32C.GL_UNPACK_SKIP_PIXELS,
        GL32C.GL_UNPACK_SKIP_ROWS,
        GL32C.GL_UNPACK_SWAP_BYTES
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
    private final int[] scissor = new int[4];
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

    PaintState(HostState host) {
        this.host = host;
    }

    void saveUploads() {
        if (uploadsSaved) return;
        uploadsSaved = true;
        renderbuffer = host.integer(GL32C.GL_RENDERBUFFER_BINDING);
        host.integers(GL32C.GL_SCISSOR_BOX, scissor);
        unpackBuffer = host.integer(GL32C.GL_PIXEL_UNPACK_BUFFER_BINDING);
        GL32C.glBindBuffer(GL32C.GL_PIXEL_UNPACK_BUFFER, 0);
        read(UNPACK, unpack);
        for (int i = 1; i < UNPACK.length; i++) GL32C.glPixelStorei(UNPACK[i], 0);
    }

    void saveNanoVg() {
        if (nanoVgSaved) return;
        nanoVgSaved = true;
        cullMode = host.integer(GL32C.GL_CULL_FACE_MODE);
        frontFace = host.integer(GL32C.GL_FRONT_FACE);
        read(FRONT_STENCIL, frontStencil);
        read(BACK_STENCIL, backStencil);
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
            GL32C.glScissor(scissor[0], scissor[1], scissor[2], scissor[3]);
            GL32C.glBindRenderbuffer(GL32C.GL_RENDERBUFFER, renderbuffer);
        }
        nanoVgSaved = false;
        uploadsSaved = false;
    }

    private void read(int[] names, int[] into) {
        for (int i = 0; i < names.length; i++) into[i] = host.integer(names[i]);
    }

    private static void restoreStencil(int face, int[] saved) {
        GL32C.glStencilFuncSeparate(face, saved[0], saved[1], saved[2]);
        GL32C.glStencilOpSeparate(face, saved[3], saved[4], saved[5]);
        GL32C.glStencilMaskSeparate(face, saved[6]);
    }
}
