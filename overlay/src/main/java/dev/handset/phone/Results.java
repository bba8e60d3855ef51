package dev.handset.phone;

import dev.handset.config.Item;
import dev.handset.config.search.Found;
import dev.handset.config.search.Query;
import dev.handset.config.search.Rank;
import dev.handset.phone.Destinations.Destination;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one query finds, of all kinds. */
final class Results {
    /** Destinations of one kind. */
    record Block(ResultKind kind, Found<Destination> found) {}

    /** The best first. */
    final List<Block> blocks = new ArrayList<>();

    final Found<Item> settings;

    /** How many of the blocks come before the settings. */
    final int leading;

    /** With no {@code indexed} settings yet, it has only what matches as typed. */
    Results(Query query, Destinations destinations, @Nullable Found<Item> indexed) {
        Found<Item> rows = indexed == null ? Found.nothing() : indexed;
        destinations.shelves.forEach((kind, shelf) -> blocks.add(new Block(kind, query.among(shelf))));
        int fewest = blocks.stream()
                .mapToInt(block -> block.found().typos())
                .reduce(indexed == null ? 0 : rows.typos(), Math::min);
        blocks.removeIf(
                block -> block.found().cards().isEmpty() || block.found().typos() > fewest);
        blocks.sort(Comparator.comparingInt(block -> standing(block.kind(), block.found())));
        settings = rows.typos() > fewest ? Found.nothing() : rows;
        int bar = settings.cards().isEmpty() ? Integer.MAX_VALUE : standing(ResultKind.SETTINGS, settings);
        leading = (int) blocks.stream()
                .filter(block -> standing(block.kind(), block.found()) <= bar)
                .count();
    }

    int count(ResultKind kind) {
        int count = kind == ResultKind.SETTINGS ? settings.cards().size() : 0;
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).kind() == kind) {
                count += blocks.get(i).found().cards().size();
            }
        }
        return count;
    }

    /** Whether the first is a mod or an app that no setting could come before. */
    boolean beginsWithName() {
        return !blocks.isEmpty()
                && isNamed(blocks.get(0).kind(), blocks.get(0).found().rank(0));
    }

    /** Lower is better. Among thousands of settings some begin with any few letters, so a mod's or an app's words beat them all. */
    private static int standing(ResultKind kind, Found<?> found) {
        Rank best = found.rank(0);
        int level = best.ordinal() + (isNamed(kind, best) ? 0 : Rank.INSIDE.ordinal());
        return level * ResultKind.values().length + kind.ordinal();
    }

    private static boolean isNamed(ResultKind kind, Rank best) {
        return kind.compareTo(ResultKind.SETTINGS) < 0 && best.compareTo(Rank.WORDS) <= 0;
    }
}
