package dev.handset.draw;

/** What to do to a layer's cached picture: first shift one region, then repaint a few boxes, which may overlap. */
public final class Damage {
    private static final int MAX_BOXES = 64;
    private static final int NEIGHBOURS = 4;

    /** Two boxes become one if that adds no more pixels than this, about what one more box costs to set up. */
    private static final int MERGE_SLACK = 256;

    /** The pixels that are copied from {@link #shift} rows above them. Empty when nothing scrolled. */
    public final Rect shifted = new Rect();

    public int shift;

    private final Rect[] boxes = new Rect[MAX_BOXES];
    private final Rect incoming = new Rect();
    private int count;

    Damage() {
        for (int i = 0; i < MAX_BOXES; i++) boxes[i] = new Rect();
    }

    public int count() {
        return count;
    }

    public Rect box(int index) {
        return boxes[index];
    }

    public boolean isEmpty() {
        return count == 0 && shift == 0;
    }

    /** The pixels to repaint. */
    public int area() {
        int area = 0;
        for (int i = 0; i < count; i++) area += boxes[i].area();
        return area;
    }

    public boolean touches(Rect area) {
        for (int i = 0; i < count; i++) {
            if (boxes[i].overlaps(area)) return true;
        }
        return false;
    }

    void clear() {
        count = 0;
        shift = 0;
        shifted.set(0, 0, 0, 0);
    }

    /** Replaces everything by one box. */
    public void all(int width, int height) {
        clear();
        boxes[count++].set(0, 0, width, height);
    }

    void add(Rect box) {
        add(box, MAX_BOXES);
    }

    /** For boxes that come in their order on the screen, and so can only be worth joining to the last few. */
    void addInOrder(Rect box) {
        add(box, count == MAX_BOXES ? MAX_BOXES : NEIGHBOURS);
    }

    private void add(Rect box, int candidates) {
        if (box.isEmpty() || (count > 0 && boxes[count - 1].contains(box))) return;
        incoming.set(box);
        for (int partner = partner(candidates); partner >= 0; partner = partner(candidates)) {
            incoming.include(boxes[partner]);
            boxes[partner].set(boxes[--count]);
        }
        boxes[count++].set(incoming);
    }

    private int partner(int candidates) {
        int best = -1;
        int leastWaste = count == MAX_BOXES ? Integer.MAX_VALUE : MERGE_SLACK;
        int area = incoming.area();
        for (int i = Math.max(0, count - candidates); i < count; i++) {
            Rect box = boxes[i];
            int height = Math.max(incoming.bottom, box.bottom) - Math.min(incoming.top, box.top);
            int width = Math.max(incoming.right, box.right) - Math.min(incoming.left, box.left);
            int waste = width * height - area - box.width() * box.height();
            if (waste <= leastWaste) {
                leastWaste = waste;
                best = i;
            }
        }
        return best;
    }
}
