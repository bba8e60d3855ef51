package dev.handset.skin;

import dev.handset.language.Phrase;
import java.util.List;
import java.util.stream.Collectors;

/** A slot that several enabled packs fill. The one highest in the player's order dresses it. */
public final class Conflict {
    private final Slot slot;
    private final SkinPack winner;
    private final List<SkinPack> hidden;
    private final Phrase phrase;
    private final String text;

    Conflict(Slot slot, List<SkinPack> rivals) {
        this.slot = slot;
        this.winner = rivals.get(0);
        this.hidden = List.copyOf(rivals.subList(1, rivals.size()));
        this.phrase = Phrase.of(
                "reply.skins.conflict",
                slot.name(),
                winner.name(),
                hidden.stream().map(SkinPack::name).collect(Collectors.joining(", ")));
        this.text = phrase.toString();
    }

    public Slot slot() {
        return slot;
    }

    public SkinPack winner() {
        return winner;
    }

    /** The other packs, in the player's order. */
    public List<SkinPack> hidden() {
        return hidden;
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public Phrase phrase() {
        return phrase;
    }

    /** Such as {@code Cottage: Seaside hides Alpine}. Allocates nothing. */
    @Override
    public String toString() {
        return text;
    }
}
