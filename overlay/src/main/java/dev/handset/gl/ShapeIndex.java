package dev.handset.gl;

import dev.handset.draw.DrawList;
import dev.handset.draw.Rect;
import dev.handset.draw.Shape;
import dev.handset.element.Image;
import java.util.Arrays;

/** Finds the shapes of a list that touch an area, and an order for them that needs few draw calls. */
final class ShapeIndex {
    /** Neighbours in a list are mostly neighbours on screen, so one box around so many spares looking at each. */
    private static final int CHUNK = 16;

    /** With fewer images than this, sorting saves less than it costs. */
    private static final int IMAGES_TO_SORT = 3;

    private static final int MOST_GROUPS = 64;

    /** The indexes that {@link #find} came to, in the order in which to paint them. */
    int[] found = new int[0];

    private int[] edges = new int[0];
    private int[] chunks = new int[0];
    private int[] levels = new int[0];
    private int[] states = new int[0];
    private int[] near = new int[0];
    private int[] next = new int[0];
    private final int[] groupLevels = new int[MOST_GROUPS];
    private final int[] groupStates = new int[MOST_GROUPS];
    private final int[] groupFirsts = new int[MOST_GROUPS];
    private final int[] groupLasts = new int[MOST_GROUPS];
    private int count;

    void read(DrawList list) {
        count = list.count();
        if (found.length < count) grow(Math.max(4 * CHUNK, 2 * Integer.highestOneBit(count)));
        for (int i = 0; i < count; i++) {
            Rect visible = list.get(i).visible;
            int chunk = 4 * (i / CHUNK);
            boolean first = i % CHUNK == 0;
            edges[4 * i] = visible.left;
            edges[4 * i + 1] = visible.top;
            edges[4 * i + 2] = visible.right;
            edges[4 * i + 3] = visible.bottom;
            chunks[chunk] = first ? visible.left : Math.min(chunks[chunk], visible.left);
            chunks[chunk + 1] = first ? visible.top : Math.min(chunks[chunk + 1], visible.top);
            chunks[chunk + 2] = first ? visible.right : Math.max(chunks[chunk + 2], visible.right);
            chunks[chunk + 3] = first ? visible.bottom : Math.max(chunks[chunk + 3], visible.bottom);
        }
    }

    /** Returns how many shapes touch the area. */
    int find(Rect area) {
        return collect(area, count, found);
    }

    static boolean isWorthSorting(DrawList list) {
        return list.imageCount() >= IMAGES_TO_SORT;
    }

    /** Reorders a range of what was found, so that images of one texture follow each other. No two that overlap change places. */
    void sort(DrawList list, int from, int to) {
        Arrays.fill(levels, 0, count, -1);
        int groups = 0;
        int highest = 0;
        for (int at = from; at < to; at++) {
            int shape = found[at];
            int state = stateOf(list.get(shape));
            int level = levelOf(list, shape, state);
            levels[shape] = level;
            states[shape] = state;
            next[shape] = -1;
            highest = Math.max(highest, level);
            int group = 0;
            while (group < groups && (groupLevels[group] != level || groupStates[group] != state)) group++;
            if (group == MOST_GROUPS) return;
            if (group < groups) {
                next[groupLasts[group]] = shape;
            } else {
                groupLevels[group] = level;
                groupStates[group] = state;
                groupFirsts[groups++] = shape;
            }
            groupLasts[group] = shape;
        }
        int at = from;
        for (int level = 0; level <= highest; level++) {
            for (int group = 0; group < groups; group++) {
                if (groupLevels[group] != level) continue;
                for (int shape = groupFirsts[group]; shape >= 0; shape = next[shape]) found[at++] = shape;
            }
        }
    }

    /** The same for shapes that can share a draw call. */
    private static int stateOf(Shape shape) {
        Image image = shape.image;
        if (image == null) return 0;
        if (shape.stamp != Shape.NO_STAMP) return Integer.MAX_VALUE;
        return image.texture() != 0 ? image.texture() : ~System.identityHashCode(image.whole());
    }

    /** A shape goes no earlier than any beneath it, and later than those that are drawn another way. */
    private int levelOf(DrawList list, int shape, int state) {
        int level = 0;
        for (int i = collect(list.get(shape).visible, shape, near) - 1; i >= 0; i--) {
            int beneath = near[i];
            if (levels[beneath] >= 0) level = Math.max(level, levels[beneath] + (states[beneath] == state ? 0 : 1));
        }
        return level;
    }

    private int collect(Rect area, int end, int[] into) {
        int hits = 0;
        for (int first = 0; first < end; first += CHUNK) {
            if (!touches(chunks, first / CHUNK, area)) continue;
            for (int i = first; i < Math.min(end, first + CHUNK); i++) {
                if (touches(edges, i, area)) into[hits++] = i;
            }
        }
        return hits;
    }

    private static boolean touches(int[] boxes, int index, Rect area) {
        int at = 4 * index;
        return boxes[at + 1] < area.bottom
                && area.top < boxes[at + 3]
                && boxes[at] < area.right
                && area.left < boxes[at + 2];
    }

    private void grow(int capacity) {
        found = new int[capacity];
        edges = new int[4 * capacity];
        chunks = new int[4 * capacity / CHUNK];
        levels = new int[capacity];
        states = new int[capacity];
        near = new int[capacity];
        next = new int[capacity];
    }
}
