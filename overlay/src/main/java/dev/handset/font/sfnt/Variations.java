package dev.handset.font.sfnt;

import java.nio.ByteBuffer;

/** The regular weight of a variable CFF2 font. Its default may be another: that of Noto Sans CJK is the thinnest. */
public final class Variations {
    public static final int REGULAR_WEIGHT = 400;

    private static final int ONE = 1 << 14;
    private static final int MAX_SETS = 256;
    private static final int MAX_REGIONS = 512;
    private static final int MAX_AXES = 64;

    private Variations() {}

    /** For each axis, from -16384 to 16384. Empty for a font that is drawn as its default instance. */
    public static int[] regular(Tables tables) {
        if (!tables.has("CFF2") || !tables.has("fvar")) return new int[0];
        ByteBuffer axes = tables.required("fvar");
        int[] position = new int[Math.min(MAX_AXES, axes.getChar(8))];
        for (int axis = 0; axis < position.length; axis++) {
            int record = axes.getChar(4) + axis * axes.getChar(10);
            if (!Directory.tag(axes, record).equals("wght")) continue;
            float usual = Tables.fixed(axes, record + 8);
            float reach = Math.abs(Tables.fixed(axes, record + (usual < REGULAR_WEIGHT ? 12 : 4)) - usual);
            float share = reach == 0 ? 0 : Math.max(-1, Math.min(1, (REGULAR_WEIGHT - usual) / reach));
            position[axis] = remap(tables.optional("avar"), axis, Math.round(share * ONE));
        }
        return position;
    }

    /** How much each region of each set in a variation store counts at {@code position}. */
    static float[][] weights(ByteBuffer data, int store, int[] position) {
        int regions = store + data.getInt(store + 2);
        int axes = data.getChar(regions);
        float[][] weights = new float[Math.min(MAX_SETS, data.getChar(store + 6))][];
        for (int set = 0; set < weights.length; set++) {
            int start = store + data.getInt(store + 8 + 4 * set);
            weights[set] = new float[Math.min(MAX_REGIONS, data.getChar(start + 4))];
            for (int i = 0; i < weights[set].length; i++) {
                int region = regions + 4 + 6 * axes * data.getChar(start + 6 + 2 * i);
                weights[set][i] = 1;
                for (int axis = 0; axis < axes; axis++) {
                    weights[set][i] *= tent(data, region + 6 * axis, position[axis]);
                }
            }
        }
        return weights;
    }

    private static float tent(ByteBuffer data, int at, int position) {
        int start = data.getShort(at);
        int peak = data.getShort(at + 2);
        int end = data.getShort(at + 4);
        if (peak == 0 || position == peak) return 1;
        if (position <= start || position >= end) return 0;
        return position < peak ? (float) (position - start) / (peak - start) : (float) (end - position) / (end - peak);
    }

    private static int remap(ByteBuffer avar, int axis, int position) {
        if (avar.limit() == 0) return position;
        int map = 8;
        for (int i = 0; i < axis; i++) map += 2 + 4 * avar.getChar(map);
        for (int i = 1; i < avar.getChar(map); i++) {
            int at = map + 2 + 4 * i;
            int from = avar.getShort(at - 4);
            int to = avar.getShort(at);
            if (position > to || from >= to) continue;
            float share = (float) (position - from) / (to - from);
            return Math.round(avar.getShort(at - 2) * (1 - share) + avar.getShort(at + 2) * share);
        }
        return position;
    }
}
