package dev.handset.widgets;

import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.config.Layer;
import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import dev.handset.value.KeyChord;
import java.util.stream.Collectors;

/**
 * The small print of a setting: its default and range, a stored value that does not count, who set it, a clash of keys,
 * and whether it is advanced or needs a restart.
 */
final class SettingMarks {
    private static final Icon LOCK = Icon.of("lock");
    private static final Icon OVERRIDE = Icon.of("layers");
    private static final Icon SERVER = Icon.of("server");
    private static final Icon RESTART = Icon.of("refresh-cw");
    private static final Icon ADVANCED = Icon.of("tool");
    private static final Icon MISREAD = Icon.of("alert-circle");
    private static final float ICON = 12;
    private static final float GAP = 6;

    private SettingMarks() {}

    /** In words, on as few lines as hold them. */
    static void lines(Ui ui, Item item, RowTexts texts) {
        if (!(item instanceof Entry<?>) && !item.advanced()) return;
        if (!texts.complaint().isEmpty()) mark(ui, MISREAD, warning(ui), texts.complaint(), false);
        if (texts.summary().isEmpty() && !hasMarks(ui, item, texts)) return;
        try (Box line = ui.key("marks").gap(4).wrappingRow()) {
            if (!texts.summary().isEmpty()) ui.padding(0, 0, GAP, 0).lines(1).caption(texts.summary());
            marks(ui, item, texts, false);
        }
    }

    /** As icons with tooltips, but for a stored text that does not count. Returns the width that the icons take. */
    static float icons(Ui ui, Item item, RowTexts texts) {
        int count = marks(ui, item, texts, true);
        if (!texts.complaint().isEmpty()) {
            try (Box end = ui.weight(1)
                    .minWidth(72)
                    .justify(Align.END)
                    .padding(0, 0, GAP, 0)
                    .row("stored")) {
                mark(ui, MISREAD, warning(ui), texts.complaint(), true);
                ui.ink(warning(ui)).style(TextStyle.CAPTION).label(texts.stored());
            }
        }
        return count * (ICON + GAP);
    }

    private static boolean hasMarks(Ui ui, Item item, RowTexts texts) {
        return item.advanced()
                || (item instanceof Entry<?> entry
                        && (isCovered(entry)
                                || entry.restartRequired()
                                || !clashes(ui, entry, texts).isEmpty()));
    }

    private static int marks(Ui ui, Item item, RowTexts texts, boolean small) {
        int dim = ui.theme().dimText();
        int count = 0;
        if (item instanceof Entry<?> entry) {
            if (isCovered(entry)) {
                String pattern = ui.translate(entry.locked() ? "setting.locked" : "setting.source");
                Icon icon = entry.locked() ? LOCK : entry.layer() == Layer.SERVER ? SERVER : OVERRIDE;
                int ink = entry.locked() ? warning(ui) : dim;
                count += mark(ui, icon, ink, ui.ownText().addPattern(pattern, entry.source()), small);
            }
            String clashes = clashes(ui, entry, texts);
            if (!clashes.isEmpty()) {
                count += mark(ui, Palette.icon(Notice.Level.WARNING), warning(ui), clashes, small);
            }
            if (entry.restartRequired()) count += mark(ui, RESTART, dim, ui.translate("setting.restart"), small);
        }
        if (item.advanced()) count += mark(ui, ADVANCED, dim, ui.translate("setting.advanced"), small);
        return count;
    }

    private static boolean isCovered(Entry<?> entry) {
        return entry.layer().compareTo(Layer.FILE) > 0;
    }

    /** A sentence that names the other settings on its key, or nothing. */
    private static String clashes(Ui ui, Entry<?> entry, RowTexts texts) {
        if (!(entry.value() instanceof KeyChord)) return "";
        long revision = Surroundings.of(ui).mods.settings().revision();
        if (texts.clashesAsOf != revision) {
            texts.clashesAsOf = revision;
            String rivals = Surroundings.of(ui).mods.settings().hotkeys().rivals(entry).stream()
                    .map(other -> ui.styled(other.config().name()).toString() + " › "
                            + ui.styled(SettingNames.of(other)).toString())
                    .collect(Collectors.joining(", "));
            texts.clashes = rivals.isEmpty()
                    ? ""
                    : ui.ownText()
                            .addPattern(ui.translate("key.conflict"), rivals)
                            .toString();
        }
        return texts.clashes;
    }

    static int warning(Ui ui) {
        return Palette.color(Notice.Level.WARNING, ui.theme());
    }

    /** Returns 1, to be counted. */
    private static int mark(Ui ui, Icon icon, int ink, CharSequence text, boolean small) {
        if (small) {
            try (Box holder = ui.ink(ink).width(ICON).height(20).panel(icon.name())) {
                holder.interact(Role.IMAGE, text, Sense.HOVER);
                ui.width(ICON).icon(icon);
                if (holder.rested()) Dialogs.bubble(ui, text, false);
            }
            return 1;
        }
        try (Box row =
                ui.ink(ink).gap(4).padding(0, 0, GAP, 0).align(Align.START).row(icon.name())) {
            try (Box holder = ui.width(ICON).height(16).panel()) {
                ui.width(ICON).icon(icon);
            }
            ui.weight(1).style(TextStyle.CAPTION).lines(3).label(text);
        }
        return 1;
    }
}
