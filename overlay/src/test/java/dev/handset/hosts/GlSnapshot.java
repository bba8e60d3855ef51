package dev.handset.hosts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL46;

/**
 * All the state that a context will tell. It shares no list with the overlay: it tries every number as the name of a
 * query, plain and indexed, and keeps those that the driver accepts.
 */
final class GlSnapshot {
    /** Above it lie the identifiers of the device, and asking for those crashes llvmpipe. */
    private static final int LAST_NAME = 0x9590;

    private static final int INDICES = 16;
    private static final int UNITS = 4;

    /** The clock, and the free memory as two extensions report it. */
    private static final Set<Integer> RESTLESS =
            Set.of(GL46.GL_TIMESTAMP, 0x87FB, 0x87FC, 0x87FD, 0x9049, 0x904A, 0x904B);

    private final Map<String, Supplier<String>> queries = new TreeMap<>();
    private final double[] reals = new double[512];
    private final long[] longs = new long[64];
    private final int stencilled = new Target(Target.Kind.STENCIL, 1, 1).framebuffer;

    GlSnapshot() {
        GL46.glBindFramebuffer(GL46.GL_FRAMEBUFFER, 0);
        for (int number = 0; number < LAST_NAME; number++) {
            int name = number;
            if (RESTLESS.contains(name)) continue;
            tryToAdd(name, -1, () -> plain(name));
            for (int i = 0; i < INDICES; i++) {
                int index = i;
                if (!tryToAdd(name, index, () -> indexed(name, index))) break;
            }
            for (int i = 0; i < INDICES; i++) {
                int index = i;
                if (!tryToAdd(name, 100 + index, () -> "" + GL46.glIsEnabledi(name, index))) break;
            }
        }
        queries.put("texture units", this::units);
        queries.put("stencil references", this::stencilReferences);
        queries.put("vertex attributes", GlSnapshot::attributes);
    }

    int size() {
        return queries.size();
    }

    List<String> take() {
        List<String> values = new ArrayList<>();
        queries.values().forEach(query -> values.add(query.get()));
        return values;
    }

    /** What differs now from an earlier {@link #take}. */
    List<String> changesSince(List<String> before) {
        List<String> after = take();
        List<String> changes = new ArrayList<>();
        int i = 0;
        for (String name : queries.keySet()) {
            if (!before.get(i).equals(after.get(i))) changes.add(name + ": " + before.get(i) + " -> " + after.get(i));
            i++;
        }
        return changes;
    }

    private boolean tryToAdd(int name, int index, Supplier<String> query) {
        query.get();
        if (GL46.glGetError() != GL46.GL_NO_ERROR) return false;
        queries.put(
                "0x" + Integer.toHexString(name) + (index < 0 ? "" : "[" + index % 100 + "]")
                        + (index < 100 ? "" : " on"),
                query);
        return true;
    }

    private String plain(int name) {
        Arrays.fill(reals, 0, 4, 0);
        GL46.glGetDoublev(name, reals);
        return reals[0] + " " + reals[1] + " " + reals[2] + " " + reals[3];
    }

    private String indexed(int name, int index) {
        Arrays.fill(longs, 0, 4, 0);
        GL46.glGetInteger64i_v(name, index, longs);
        return longs[0] + " " + longs[1] + " " + longs[2] + " " + longs[3];
    }

    private String units() {
        int active = GL46.glGetInteger(GL46.GL_ACTIVE_TEXTURE);
        StringBuilder text = new StringBuilder();
        for (int unit = 0; unit < UNITS; unit++) {
            GL46.glActiveTexture(GL46.GL_TEXTURE0 + unit);
            text.append(plain(GL46.GL_TEXTURE_BINDING_2D)).append(' ');
            text.append(GL46.glGetTexParameteri(GL46.GL_TEXTURE_2D, GL46.GL_TEXTURE_MIN_FILTER))
                    .append(' ');
            if (GL.getCapabilities().GL_ARB_sampler_objects) text.append(plain(GL46.GL_SAMPLER_BINDING));
        }
        GL46.glActiveTexture(active);
        return text.toString();
    }

    /** They read as 0 while the framebuffer has no stencil. */
    private String stencilReferences() {
        int bound = GL46.glGetInteger(GL46.GL_DRAW_FRAMEBUFFER_BINDING);
        GL46.glBindFramebuffer(GL46.GL_DRAW_FRAMEBUFFER, stencilled);
        String text = plain(GL46.GL_STENCIL_REF) + " " + plain(GL46.GL_STENCIL_BACK_REF);
        GL46.glBindFramebuffer(GL46.GL_DRAW_FRAMEBUFFER, bound);
        return text;
    }

    private static String attributes() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            text.append(GL46.glGetVertexAttribi(i, GL46.GL_VERTEX_ATTRIB_ARRAY_ENABLED))
                    .append(' ');
            text.append(GL46.glGetVertexAttribi(i, GL46.GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING))
                    .append(' ');
        }
        return text.toString();
    }
}
