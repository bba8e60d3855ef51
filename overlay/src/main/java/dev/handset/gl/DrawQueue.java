package dev.handset.gl;

import dev.handset.draw.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.system.MemoryUtil;

/**
 * A frame's triangles and the state that each run of them needs. Nothing reaches OpenGL before {@link #submit}, so that all
 * go in one upload, and runs that need the same state are one draw call.
 */
final class DrawQueue implements AutoCloseable {
    /** Two floats of position, two shorts of half texels, and four bytes of colour. */
    private static final int VERTEX_BYTES = 16;

    private static final int QUAD_BYTES = 6 * VERTEX_BYTES;

    /** Stands for the host's framebuffer. */
    static final int HOST = -1;

    private static final long FIRST_BYTES = 1024L * QUAD_BYTES;
    private static final long MOST_BYTES = 64 * FIRST_BYTES;

    private static final long LEAST_STORAGE = 8192;

    /** The buffer shrinks after so many uploads running that would have fitted half of it. */
    private static final int UPLOADS_TO_SHRINK = 60;

    /** Since the renderer last reset it. */
    int drawCalls;

    private static final class Run {
        /** From the target's bottom left. Empty for none. */
        final Rect scissor = new Rect();

        int framebuffer;
        int width;
        int height;
        int program;
        int texture;
        boolean blends;
        int first;

        boolean sameAs(Run other) {
            return texture == other.texture
                    && program == other.program
                    && blends == other.blends
                    && framebuffer == other.framebuffer
                    && width == other.width
                    && height == other.height
                    && scissor.sameAs(other.scissor);
        }

        void set(Run other) {
            scissor.set(other.scissor);
            framebuffer = other.framebuffer;
            width = other.width;
            height = other.height;
            program = other.program;
            texture = other.texture;
            blends = other.blends;
        }
    }

    private final HostState host;
    private final int vertexArray = GL32C.glGenVertexArrays();
    private final int buffer = GL32C.glGenBuffers();
    private final List<Run> runs = new ArrayList<>();
    private final Run wanted = new Run();
    private long capacity = FIRST_BYTES;
    private long memory = MemoryUtil.nmemAllocChecked(capacity);
    private long used;
    private long storage;
    private int smallUploads;
    private int runCount;
    private boolean continues;

    /** Of the frame so far. */
    private int submits;

    /** Of the last submit. */
    private int drawnRuns;

    private int drawnVertices;
    private boolean repeatable;

    DrawQueue(HostState host) {
        this.host = host;
        wanted.blends = true;
        host.beforeVertices();
        GL32C.glBindVertexArray(vertexArray);
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, buffer);
        GL32C.glVertexAttribPointer(0, 2, GL32C.GL_FLOAT, false, VERTEX_BYTES, 0);
        GL32C.glVertexAttribPointer(1, 2, GL32C.GL_UNSIGNED_SHORT, false, VERTEX_BYTES, 8);
        GL32C.glVertexAttribPointer(2, 4, GL32C.GL_UNSIGNED_BYTE, true, VERTEX_BYTES, 12);
        for (int attribute = 0; attribute < 3; attribute++) GL32C.glEnableVertexAttribArray(attribute);
    }

    void setTarget(int framebuffer, int width, int height) {
        wanted.framebuffer = framebuffer;
        wanted.width = width;
        wanted.height = height;
        continues = false;
    }

    void use(Program program, int texture) {
        continues &= wanted.program == program.id && wanted.texture == texture;
        wanted.program = program.id;
        wanted.texture = texture;
    }

    void setBlending(boolean blends) {
        continues &= wanted.blends == blends;
        wanted.blends = blends;
    }

    /** In the target's pixels, y down. An empty one cuts nothing. */
    void setScissor(int left, int top, int right, int bottom) {
        boolean none = right <= left;
        if (none && wanted.scissor.isEmpty()) return;
        wanted.scissor.set(left, none ? 0 : wanted.height - bottom, right, none ? 0 : wanted.height - top);
        continues = false;
    }

    /** The address at which to write six vertices. */
    long nextQuad() {
        if (used == capacity) makeRoom();
        if (!continues) beginRun();
        used += QUAD_BYTES;
        return memory + used - QUAD_BYTES;
    }

    /** Drops what has not been drawn. */
    void discard() {
        repeatable = false;
        submits = 0;
        used = 0;
        runCount = 0;
        continues = false;
        wanted.blends = true;
        wanted.scissor.set(0, 0, 0, 0);
    }

    /** Draws all. Other code may have changed any binding since the last time, but left blending on and the scissor off. */
    void submit() {
        if (used == 0) return;
        upload();
        submits++;
        drawnRuns = runCount;
        drawnVertices = (int) (used / VERTEX_BYTES);
        used = 0;
        runCount = 0;
        continues = false;
        draw();
    }

    void endFrame() {
        submit();
        repeatable = submits == 1 && runs.get(0).framebuffer == HOST;
        submits = 0;
    }

    /** Whether the buffer holds all of the last frame, and that painted no cache. */
    boolean canRepeat() {
        return repeatable;
    }

    /** In place of a frame that would be the same as the last. */
    void repeat() {
        drawCalls = drawnRuns;
        draw();
    }

    @Override
    public void close() {
        GL32C.glDeleteVertexArrays(vertexArray);
        GL32C.glDeleteBuffers(buffer);
        MemoryUtil.nmemFree(memory);
    }

    private void draw() {
        GL32C.glBindVertexArray(vertexArray);
        Run last = null;
        for (int i = 0; i < drawnRuns; i++) {
            Run run = runs.get(i);
            apply(run, last);
            int end = i + 1 < drawnRuns ? runs.get(i + 1).first : drawnVertices;
            GL32C.glDrawArrays(GL32C.GL_TRIANGLES, run.first, end - run.first);
            last = run;
        }
        if (last != null && !last.blends) GL32C.glEnablei(GL32C.GL_BLEND, 0);
        if (last != null && !last.scissor.isEmpty()) host.viewports.setScissoring(0, false);
    }

    private void beginRun() {
        continues = true;
        if (runCount > 0 && runs.get(runCount - 1).sameAs(wanted)) return;
        if (runCount == runs.size()) runs.add(new Run());
        Run run = runs.get(runCount++);
        run.set(wanted);
        run.first = (int) (used / VERTEX_BYTES);
        drawCalls++;
    }

    private void makeRoom() {
        if (capacity == MOST_BYTES) {
            submit();
        } else {
            memory = MemoryUtil.nmemReallocChecked(memory, 2 * capacity);
            capacity *= 2;
        }
    }

    /**
     * New storage each time, so that no driver waits for the last frame's draws. Its size seldom changes, which lets a driver
     * reuse what it has.
     */
    private void upload() {
        smallUploads = 2 * used < storage ? smallUploads + 1 : 0;
        if (used > storage || smallUploads == UPLOADS_TO_SHRINK) {
            storage = Math.min(capacity, Math.max(LEAST_STORAGE, used + used / 8));
            smallUploads = 0;
        }
        host.beforeVertices();
        GL32C.glBindBuffer(GL32C.GL_ARRAY_BUFFER, buffer);
        GL32C.nglBufferData(GL32C.GL_ARRAY_BUFFER, storage, memory, GL32C.GL_STREAM_DRAW);
    }

    private void apply(Run run, @Nullable Run last) {
        if (last == null || run.framebuffer != last.framebuffer) {
            if (run.framebuffer == HOST) {
                host.bindHostFramebuffer();
            } else {
                host.bindFramebuffer(run.framebuffer);
            }
        }
        if (last == null || run.width != last.width || run.height != last.height) {
            host.viewports.setViewport(0, 0, run.width, run.height);
        }
        if (last == null || run.program != last.program) GL32C.glUseProgram(run.program);
        if (last == null || run.texture != last.texture) GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, run.texture);
        boolean blended = last == null || last.blends;
        if (run.blends && !blended) GL32C.glEnablei(GL32C.GL_BLEND, 0);
        if (!run.blends && blended) GL32C.glDisablei(GL32C.GL_BLEND, 0);
        Rect scissor = run.scissor;
        if (scissor.isEmpty() != (last == null || last.scissor.isEmpty())) {
            host.viewports.setScissoring(0, !scissor.isEmpty());
        }
        if (scissor.isEmpty()) return;
        host.viewports.saveScissor();
        host.viewports.setScissor(0, scissor.left, scissor.top, scissor.width(), scissor.height());
    }
}
