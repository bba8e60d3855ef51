package dev.handset.skin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What comes of the slots, the packs and the player's choices: the order, each slot's skins, and the conflicts.
 * Immutable. A choice is {@code on:<id>} or {@code off:<id>}, highest first; it outlasts its pack's absence.
 */
final class Lineup {
    private static final String ON = "on:";
    private static final String OFF = "off:";

    final List<SkinPack> packs;
    final List<Conflict> conflicts;

    private record Choice(String id, boolean on) {}

    private final Map<String, Choice> choices = new LinkedHashMap<>();
    private final Set<String> enabledIds = new HashSet<>();
    private final Map<Slot, List<Skin>> skins = new HashMap<>();

    /** Of {@code available} packs with one id, the first counts. */
    Lineup(List<Slot> slots, List<SkinPack> available, List<String> saved) {
        for (String text : saved) {
            boolean off = text.regionMatches(true, 0, OFF, 0, OFF.length());
            String id = text.replaceFirst("(?i)^(on|off):", "").strip();
            choices.putIfAbsent(Names.key(id), new Choice(id, !off));
        }
        Map<String, SkinPack> byKey = new HashMap<>();
        for (SkinPack pack : available) byKey.putIfAbsent(Names.key(pack.id()), pack);
        byKey.values().stream()
                .sorted(Comparator.comparing(pack -> Names.key(pack.id())))
                .forEach(pack -> choices.putIfAbsent(Names.key(pack.id()), new Choice(pack.id(), pack.startsOn())));
        List<SkinPack> ordered = new ArrayList<>();
        choices.forEach((key, choice) -> {
            SkinPack pack = byKey.get(key);
            if (pack == null) return;
            ordered.add(pack);
            if (choice.on) enabledIds.add(pack.id());
        });
        packs = List.copyOf(ordered);

        List<Conflict> found = new ArrayList<>();
        for (Slot slot : slots) {
            List<SkinPack> rivals = packs.stream()
                    .filter(pack -> enabled(pack) && !variants(pack, slot).isEmpty())
                    .toList();
            if (!rivals.isEmpty()) skins.put(slot, variants(rivals.get(0), slot));
            if (rivals.size() > 1) found.add(new Conflict(slot, rivals));
        }
        conflicts = List.copyOf(found);
    }

    boolean enabled(SkinPack pack) {
        return enabledIds.contains(pack.id());
    }

    Skin skin(Slot slot, int instance) {
        List<Skin> variants = skins.get(slot);
        return variants == null ? slot.skin() : variants.get(Math.floorMod(instance, variants.size()));
    }

    /** The choices to save so that a pack is on or off. */
    List<String> switched(SkinPack pack, boolean on) {
        List<Choice> changed = new ArrayList<>(choices.values());
        changed.set(changed.indexOf(choiceOf(pack)), new Choice(pack.id(), on));
        return texts(changed);
    }

    /** The choices to save so that a pack is at an index of {@link #packs}. */
    List<String> moved(SkinPack pack, int index) {
        Choice moving = choiceOf(pack);
        List<Choice> changed = new ArrayList<>(choices.values());
        int place = changed.indexOf(choiceOf(packs.get(Math.max(0, Math.min(packs.size() - 1, index)))));
        changed.remove(moving);
        changed.add(place, moving);
        return texts(changed);
    }

    private Choice choiceOf(SkinPack pack) {
        Choice choice = choices.get(Names.key(pack.id()));
        if (choice == null || packs.stream().noneMatch(known -> known.id().equals(pack.id()))) {
            throw new IllegalArgumentException("The skin pack " + pack + " is not among " + packs);
        }
        return choice;
    }

    private static List<String> texts(List<Choice> choices) {
        return choices.stream()
                .map(choice -> (choice.on ? ON : OFF) + choice.id)
                .toList();
    }

    private static List<Skin> variants(SkinPack pack, Slot slot) {
        return pack.skins().stream().filter(skin -> skin.slot() == slot).toList();
    }
}
