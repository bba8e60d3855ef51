package dev.handset.gl;

import static org.lwjgl.system.MemoryUtil.memGetInt;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GL45C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.MemoryUtil;

/**
 * Saves the host's GL state, sets what our drawing assumes, and puts everything back. What only some frames
 * disturb is saved when one first needs to, since each question may stall a threaded driver. It never calls glGetError, which would
 * swallow the host's errors.
 */
final class HostState implements AutoCloseable {
    private static final int[] CORE_SWITCHES = {
        GL32C.GL_CULL_FACE,
        GL32C.GL_DEPTH_TEST,
        GL32C.GL_STENCIL_TEST,
        GL32C.GL_FRAMEBUFFER_SRGB,
        GL32C.GL_RASTERIZER_DISCARD,
        GL32C.GL_COLOR_LOGIC_OP
    };
    private static final int CLIP_DISTANCES = 8;
    private static final int[] LEGACY_SWITCHES = {GL11.GL_ALPHA_TEST, GL11.GL_POLYGON_STIPPLE};

    private static final int UNASKED = -1;

    final Viewports viewports;

    /** Whether the target is the window, not the framebuffer that the host has bound. */
    boolean onWindow;

    private final long scratch = MemoryUtil.nmemCallocChecked(4, Long.BYTES);
    private final boolean hasSamplers;
    private final boolean hasClipControl;
    private final boolean legacy;
    private final boolean restartsArrays;
    private final int[] switchedOff = new int[CORE_SWITCHES.length + LEGACY_SWITCHES.length + CLIP_DISTANCES + 3];
    private final int[] polygonMode = new int[2];
    private final BlendState blending;
    private final PaintState painting;
    private int switchedOffCount;
    private boolean foreignSwitchesSaved;

    /** Whether the host has ever had that on. It only leaves seams, so until then a still frame does not ask. */
    private boolean smoothsPolygons;

    /** 1 if the window has several samples to a pixel, 0 if not, and {@link #UNASKED} until it has been bound. */
    private int windowSamples = UNASKED;

    private int boundFramebuffer;
    private int program;
    private int vertexArray;
    private int arrayBuffer;
    private int activeTexture;
    private int texture;
    private int sampler;
    private int drawFramebuffer;
    private int readFramebuffer;
    private int clipOrigin;
    private int clipDepth;

    /** Needs the context current. */
    HostState() {
        GLCapabilities caps = GL.getCapabilities();
        hasSamplers = caps.glBindSampler != 0 && (caps.OpenGL33 || caps.GL_ARB_sampler_objects);
        hasClipControl = caps.OpenGL45 || caps.GL_ARB_clip_control;
        int profile = integer(GL32C.GL_CONTEXT_PROFILE_MASK);
        // NVIDIA names no profile for a context that was made without asking for a version. The extension decides only
        // then, since some drivers list it for core contexts too.
        legacy =
                (profile == 0 ? caps.GL_ARB_compatibility : (profile & GL32C.GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0)
                        && (integer(GL32C.GL_CONTEXT_FLAGS) & GL32C.GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) == 0;
        // From 4.5 on, restarting is for indexed draws alone.
        restartsArrays = !caps.OpenGL45;
        blending = new BlendState(this, caps);
        painting = new PaintState(this, legacy);
        viewports = new Viewports(this, caps);
    }

    void save() {
        program = integer(GL32C.GL_CURRENT_PROGRAM);
        vertexArray = integer(GL32C.GL_VERTEX_ARRAY_BINDING);
        drawFramebuffer = integer(GL32C.GL_DRAW_FRAMEBUFFER_BINDING);
        boundFramebuffer = drawFramebuffer;
        arrayBuffer = readFramebuffer = UNASKED;
        viewports.save();
        activeTexture = integer(GL32C.GL_ACTIVE_TEXTURE);
        if (activeTexture != GL32C.GL_TEXTURE0) GL32C.glActiveTexture(GL32C.GL_TEXTURE0);
        texture = integer(GL32C.GL_TEXTURE_BINDING_2D);
        sampler = hasSamplers ? integer(GL33C.GL_SAMPLER_BINDING) : 0;
        if (sampler != 0) GL33C.glBindSampler(0, 0);
        switchAllOff();
        integers(GL32C.GL_POLYGON_MODE, polygonMode);
        // A core profile may report one mode for both faces.
        if (!legacy) polygonMode[1] = polygonMode[0];
        if (isWireframe()) GL32C.glPolygonMode(GL32C.GL_FRONT_AND_BACK, GL32C.GL_FILL);
        clipOrigin = hasClipControl ? integer(GL45C.GL_CLIP_ORIGIN) : GL45C.GL_LOWER_LEFT;
        if (clipOrigin != GL45C.GL_LOWER_LEFT) {
            clipDepth = integer(GL45C.GL_CLIP_DEPTH_MODE);
            GL45C.glClipControl(GL45C.GL_LOWER_LEFT, clipDepth);
        }
        blending.save(drawFramebuffer != 0 && !onWindow);
    }

    /** Call before binding an array buffer. */
    void beforeVertices() {
        if (arrayBuffer != UNASKED) return;
        arrayBuffer = integer(GL32C.GL_ARRAY_BUFFER_BINDING);
        if (!smoothsPolygons) smoothsPolygons = switchOff(GL32C.GL_POLYGON_SMOOTH);
    }

    /** Call before binding a framebuffer to read from. */
    void beforeReading() {
        if (readFramebuffer == UNASKED) readFramebuffer = integer(GL32C.GL_READ_FRAMEBUFFER_BINDING);
    }

    /** Call before touching a texture's pixels or a renderbuffer. */
    void beforeUploads() {
        painting.saveUploads();
    }

    /** Call before any NanoVG function, or other drawing that is not the batch's. */
    void beforeNanoVg() {
        beforeVertices();
        beforeReading();
        beforeUploads();
        if (!foreignSwitchesSaved) {
            foreignSwitchesSaved = true;
            for (int i = 0; i < CLIP_DISTANCES; i++) switchOff(GL32C.GL_CLIP_DISTANCE0 + i);
            if (!restartsArrays) switchOff(GL32C.GL_PRIMITIVE_RESTART);
        }
        painting.saveNanoVg();
        viewports.saveAllSwitches();
        blending.saveAll();
    }

    void bindFramebuffer(int framebuffer) {
        if (framebuffer != 0) blending.addAlphaToo();
        if (framebuffer != boundFramebuffer) GL32C.glBindFramebuffer(GL32C.GL_DRAW_FRAMEBUFFER, framebuffer);
        boundFramebuffer = framebuffer;
    }

    /** Call it before another framebuffer is bound. */
    boolean hasCompleteTarget() {
        return GL32C.glCheckFramebufferStatus(GL32C.GL_DRAW_FRAMEBUFFER) == GL32C.GL_FRAMEBUFFER_COMPLETE;
    }

    void bindHostFramebuffer() {
        bindFramebuffer(onWindow ? 0 : drawFramebuffer);
        blending.protectOtherBuffers();
    }

    void restore() {
        painting.restore();
        blending.restore();
        if (clipOrigin != GL45C.GL_LOWER_LEFT) GL45C.glClipControl(clipOrigin, clipDepth);
        if (isWireframe()) {
            GL32C.glPolygonMode(GL32C.GL_FRONT_AND_BACK, polygonMode[0]);
            if (polygonMode[1] != polygonMode[0]) GL32C.glPolygonMode(GL32C.GL_BACK, polygonMode[1]);
        }
        for (int i = 0; i < switchedOffCount; i++) GL32C.glEnable(switchedOff[i]);
        if (sampler != 0) GL33C.glBindSampler(0, sampler);
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        if (activeTexture != GL32C.GL_TEXTURE0) GL32C.glActiveTexture(activeTexture);
        viewports.restore();
        if (boundFramebuffer != drawFramebuffer) GL32C.glBindFramebuffer(GL32C.GL_DRAW_FRAMEBUFFER, drawFramebuffer);
        if (readFramebuffer != UNASKED) GL32C.glBindFramebuffer(GL32C.GL_READ_FRAMEBUFFER, readFramebuffer);
        if (arrayBuffer != UNASKED) GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, arrayBuffer);
        GL32C.glBindVertexArray(vertexArray);
        // A program that the host deleted while it was in use went away when we switched from it.
        GL32C.glUseProgram(program == 0 || GL32C.glIsProgram(program) ? program : 0);
    }

    // LWJGL's plain getters wrap a buffer on each call; these use one block of native memory.

    int integer(int name) {
        GL32C.nglGetIntegerv(name, scratch);
        return memGetInt(scratch);
    }

    void integers(int name, int[] into) {
        GL32C.nglGetIntegerv(name, scratch);
        for (int i = 0; i < into.length; i++) into[i] = memGetInt(scratch + (long) i * Integer.BYTES);
    }

    /** For a bit mask, which the 32-bit getter may clamp to the largest positive number. */
    int bits(int name) {
        GL32C.nglGetInteger64v(name, scratch);
        return (int) MemoryUtil.memGetLong(scratch);
    }

    float real(int name) {
        GL32C.nglGetFloatv(name, scratch);
        return MemoryUtil.memGetFloat(scratch);
    }

    void floats(int name, float[] into) {
        GL32C.nglGetFloatv(name, scratch);
        for (int i = 0; i < into.length; i++) into[i] = MemoryUtil.memGetFloat(scratch + (long) i * Float.BYTES);
    }

    /** Of the bound texture. */
    int ofTexture(int name) {
        GL32C.nglGetTexParameteriv(GL32C.GL_TEXTURE_2D, name, scratch);
        return memGetInt(scratch);
    }

    int ofLevel(int level, int name) {
        GL32C.nglGetTexLevelParameteriv(GL32C.GL_TEXTURE_2D, level, name, scratch);
        return memGetInt(scratch);
    }

    int indexed(int name, int index) {
        GL32C.nglGetIntegeri_v(name, index, scratch);
        return memGetInt(scratch);
    }

    void indexed(int name, int index, int[] into) {
        GL32C.nglGetIntegeri_v(name, index, scratch);
        for (int i = 0; i < into.length; i++) into[i] = memGetInt(scratch + (long) i * Integer.BYTES);
    }

    long indexedLong(int name, int index) {
        GL32C.nglGetInteger64i_v(name, index, scratch);
        return MemoryUtil.memGetLong(scratch);
    }

    /** Bits 0 to 3: red, green, blue and alpha. */
    int colorMask(int buffer) {
        GL32C.nglGetBooleani_v(GL32C.GL_COLOR_WRITEMASK, buffer, scratch);
        int mask = 0;
        for (int i = 0; i < 4; i++) mask |= MemoryUtil.memGetByte(scratch + i) == 0 ? 0 : 1 << i;
        return mask;
    }

    @Override
    public void close() {
        painting.close();
        MemoryUtil.nmemFree(scratch);
    }

    private void switchAllOff() {
        switchedOffCount = 0;
        foreignSwitchesSaved = false;
        for (int name : CORE_SWITCHES) switchOff(name);
        for (int i = 0; legacy && i < LEGACY_SWITCHES.length; i++) switchOff(LEGACY_SWITCHES[i]);
        if (smoothsPolygons) switchOff(GL32C.GL_POLYGON_SMOOTH);
        if (restartsArrays) switchOff(GL32C.GL_PRIMITIVE_RESTART);
        if (windowSamples == UNASKED && drawFramebuffer == 0) windowSamples = integer(GL32C.GL_SAMPLE_BUFFERS);
        // With this off, so are all four switches that work on samples.
        if (windowSamples != 0 || (drawFramebuffer != 0 && !onWindow)) switchOff(GL32C.GL_MULTISAMPLE);
    }

    /** Returns whether it was on. */
    private boolean switchOff(int name) {
        if (!GL32C.glIsEnabled(name)) return false;
        GL32C.glDisable(name);
        switchedOff[switchedOffCount++] = name;
        return true;
    }

    private boolean isWireframe() {
        return polygonMode[0] != GL32C.GL_FILL || polygonMode[1] != GL32C.GL_FILL;
    }
}
