package dev.handset.phone;

import dev.handset.config.Change;
import dev.handset.config.ProfilePreview;
import dev.handset.config.Profiles;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * As much of a profile's preview as its card shows.
 *
 * @param shown all of its changes if they are few, and else none
 */
record ProfileSummary(boolean current, int changes, int skipped, List<Change> shown) {
    private static final int FEW = 3;

    /** By name. Where no profile is on record, as after an update of Handset, one that matches counts as current. */
    static Map<String, ProfileSummary> ofAll(Profiles profiles) {
        String current = profiles.current().or(profiles::active).orElse("");
        Map<String, ProfileSummary> all = new HashMap<>();
        for (String name : profiles.names()) all.put(name, of(profiles.preview(name), name.equals(current)));
        return all;
    }

    static ProfileSummary of(ProfilePreview preview, boolean current) {
        List<Change> changes = preview.changes();
        return new ProfileSummary(
                current, changes.size(), preview.skipped().size(), changes.size() <= FEW ? changes : List.of());
    }

    /** Whether its card is a whole preview. */
    boolean isBrief() {
        return shown.size() == changes;
    }

    boolean isEdited() {
        return current && changes > 0;
    }

    /** Such as {@code 3 changes · 1 skipped}, in the caller's buffer. */
    CharSequence inWords(Ui ui) {
        TextBuffer text = ui.text();
        if (current) text.add(ui.translate(isEdited() ? "profiles.edited" : "profiles.current"));
        boolean counts = changes > 0 && !(current && isBrief());
        if (counts && current) text.add('\n');
        if (counts) text.addPattern(ui.translate(changes == 1 ? "profiles.changes.one" : "profiles.changes"), changes);
        if (!current && changes == 0) text.add(ui.translate("profiles.same"));
        if (skipped > 0) text.add(" · ").addPattern(ui.translate("profiles.skipped"), skipped);
        return text;
    }
}
