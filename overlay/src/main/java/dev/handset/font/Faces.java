package dev.handset.font;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Numbers the faces in use. A family takes two numbers in a row, which are free again once nobody holds it. */
final class Faces {
    static final int MONOSPACE = 3;

    /** The faces of the jar have the numbers below this. */
    static final int BUNDLED = 5;

    /** So that a glyph is never negative. */
    private static final int MAX_FACES = Short.MAX_VALUE;

    private static final Typeface ICONS = Typeface.bundled("feather.ttf");

    /** No two faces of an overlay ever have the same {@code serial}. */
    record Face(
            Typeface typeface,
            boolean strong,
            int serial,
            @Nullable WeakReference<Family> owner) {}

    private final List<@Nullable Face> faces = new ArrayList<>();
    private final Map<Family, Integer> numbers = new WeakHashMap<>();
    private final Face standard;
    private int serials;

    Faces() {
        standard = create(Family.STANDARD.regular, false, null);
        faces.add(standard);
        faces.add(create(Family.STANDARD.strong, true, null));
        faces.add(create(ICONS, false, null));
        faces.add(create(Family.MONOSPACE.regular, false, null));
        faces.add(create(Family.MONOSPACE.strong, true, null));
    }

    /** The standard face for a number that is free again. */
    Face get(int number) {
        Face face = faces.get(number);
        return face == null ? standard : face;
    }

    Typeface typeface(int number) {
        return get(number).typeface;
    }

    int number(Family family, boolean strong) {
        int weight = strong ? 1 : 0;
        if (family == Family.STANDARD) return Fonts.REGULAR + weight;
        if (family == Family.MONOSPACE) return MONOSPACE + weight;
        Integer known = numbers.get(family);
        return (known == null ? add(family) : known) + weight;
    }

    /** Frees a family's numbers, if it has any. */
    void release(Family family) {
        Integer number = numbers.remove(family);
        if (number != null) free(number);
    }

    /** Frees the numbers of the families that are gone, and returns whether there were any. */
    boolean sweep() {
        boolean freed = false;
        for (int number = BUNDLED; number < faces.size(); number += 2) {
            WeakReference<Family> owner = get(number).owner;
            if (owner == null || !owner.refersTo(null)) continue;
            free(number);
            freed = true;
        }
        return freed;
    }

    private int add(Family family) {
        if (!faces.contains(null)) {
            if (faces.size() >= MAX_FACES) return Fonts.REGULAR;
            faces.add(null);
            faces.add(null);
        }
        int number = faces.indexOf(null);
        faces.set(number, create(family.regular, false, new WeakReference<>(family)));
        faces.set(number + 1, create(family.strong, true, null));
        numbers.put(family, number);
        return number;
    }

    private Face create(Typeface typeface, boolean strong, @Nullable WeakReference<Family> owner) {
        return new Face(typeface, strong, serials++, owner);
    }

    private void free(int number) {
        faces.set(number, null);
        faces.set(number + 1, null);
    }
}
