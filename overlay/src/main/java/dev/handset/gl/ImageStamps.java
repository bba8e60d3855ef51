package dev.handset.gl;

import dev.handset.draw.Hashing;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.element.Image;
import java.util.Arrays;

/**
 * Small images, each kept in one texture as it is shown: scaled, sliced and rounded. Any number of them then take one draw
 * call, and one texel a pixel.
 */
final class ImageStamps implements AutoCloseable {
    private static final int SIZE = 2048;
    private static final int MOST_SIDE = 256;

    /** A host's texture is read anew after so many frames unseen, in case nobody said that it changed. */
    private static final int FRAMES_TRUSTED = 30;

    /** When they do not all fit, starting again in every frame would cost more than going without. */
    private static final int FRAMES_BETWEEN_RESTARTS = 120;

    private static final long NEVER = 0;

    private final QuadBatch batch;
    private final Surface surface;
    private final Shelves shelves = new Shelves(SIZE);
    private final int[] versions = new int[Shelves.SLOTS];
    private final long[] seenIn = new long[Shelves.SLOTS];
    private long frame = 1;
    private long restartedIn;
    private boolean full;
    private long wantedArea;

    ImageStamps(HostState host, QuadBatch batch) {
        this.batch = batch;
        surface = new Surface(host, SIZE, SIZE);
    }

    static boolean suits(Shape shape) {
        return shape.box.width() <= MOST_SIDE && shape.box.height() <= MOST_SIDE;
    }

    /** Returns {@link Shelves#MISSING} if there is no room. {@code source} tells the whole images apart. */
    int slotFor(Shape shape, Image image, long source) {
        long key = Hashing.mix(
                Hashing.mix(Hashing.mix(0, source), shape.radius, shape.size), shape.box.width(), shape.box.height());
        key = Hashing.mixPart(key, image) | 1;
        int slot = shelves.find(key);
        if (slot == Shelves.MISSING || seenIn[slot] != frame) wantedArea += shape.box.area();
        if (slot != Shelves.MISSING) return slot;
        slot = shelves.add(key, shape.box.width(), shape.box.height(), 0, 0);
        if (slot == Shelves.MISSING) {
            full = true;
        } else {
            seenIn[slot] = NEVER;
        }
        return slot;
    }

    boolean holds(int slot, Image image) {
        return seenIn[slot] != NEVER
                && versions[slot] == image.version()
                && (image.texture() == 0 || frame - seenIn[slot] <= FRAMES_TRUSTED);
    }

    /** Makes the batch draw what lies in {@code box} into the slot. */
    void aimAt(int slot, Rect box) {
        batch.setTarget(surface.framebuffer, SIZE, SIZE);
        batch.setOrigin(shelves.u(slot) - box.left, shelves.v(slot) - box.top);
        batch.clip.set(box);
    }

    void noteHeld(int slot, Image image) {
        versions[slot] = image.version();
        seenIn[slot] = frame;
    }

    void paint(int slot, Rect box, Program program) {
        batch.use(program, surface.texture, SIZE);
        shelves.paint(batch, slot, box.left, box.top);
    }

    /** Each is drawn again when it is next shown. */
    void invalidate() {
        Arrays.fill(seenIn, NEVER);
    }

    /** Call it when no waiting draw needs a stamp. */
    void endFrame() {
        boolean wouldFit = 5 * wantedArea <= 4L * SIZE * SIZE && frame - restartedIn > 1;
        if (full && (wouldFit || frame - restartedIn >= FRAMES_BETWEEN_RESTARTS)) {
            shelves.clear();
            restartedIn = frame;
        }
        full = false;
        wantedArea = 0;
        frame++;
    }

    @Override
    public void close() {
        surface.close();
    }
}
