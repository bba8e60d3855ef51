package dev.handset.config;

import dev.handset.config.model.Editor;
import dev.handset.config.model.FurtherKeys;
import dev.handset.config.model.Journal;
import dev.handset.config.model.Sheet;
import dev.handset.config.profiles.Shelf;
import dev.handset.config.profiles.Walk;
import dev.handset.language.Phrase;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A profile being applied, in as many pieces as its caller likes. Its step of undo is open from the first piece to the
 * last, so it must be taken to its end.
 *
 * @hidden
 */
public final class ProfileSwitch {
    private final Shelf.Named named;
    private final Journal journal;
    private final Ledger ledger;
    private final Walk walk;
    private boolean begun;
    private boolean ended;
    private boolean changed;

    ProfileSwitch(
            Shelf.Named named, Function<String, @Nullable Sheet> byId, Editor editor, Journal journal, Ledger ledger) {
        this.named = named;
        this.journal = journal;
        this.ledger = ledger;
        walk = new Walk(named.profile(), byId, (setting, value) -> {
            String before = setting.localText();
            editor.enter(setting, value.text(), value.asStored());
            changed |= !before.equals(setting.localText());
        });
    }

    /** The further key bindings that a profile would leave; {@code now} itself if it changes none. */
    static FurtherKeys keysAfter(Shelf.Named named, FurtherKeys now) {
        FurtherKeys held = named.profile().further();
        return held == null ? now : now.with(held, named.profile().mods().keySet());
    }

    /** Does a little of it, and returns false once there is no more. If it throws, there is no more either. */
    public boolean advance() {
        if (ended) return false;
        if (!begun) journal.beginGroup(Phrase.of("reply.undo.profile", named.name()));
        begun = true;
        boolean more = false;
        try {
            more = walk.advance();
            if (!more) finish();
            return more;
        } finally {
            ended = !more;
            if (ended) journal.endGroup();
        }
    }

    /** One line for each value that was skipped so far, with the cause. */
    public List<String> skipped() {
        return walk.skipped().stream().map(Walk.Skip::line).toList();
    }

    public int skippedCount() {
        return walk.skipped().size();
    }

    private void finish() {
        FurtherKeys before = ledger.keys();
        FurtherKeys after = keysAfter(named, before);
        ledger.setKeys(after);
        ledger.setProfile(named.name(), changed || after != before);
    }
}
