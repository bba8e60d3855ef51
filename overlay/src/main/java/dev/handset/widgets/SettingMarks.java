package dev.handset.widgets;

import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.config.Layer;
import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import dev.handset.value.KeyChord;
import java.util.stream.Collectors;

/** The small lines under a setting: who set it, a clash of keys, and whether it is advanced or needs a restart. */
final class SettingMarks {
    private static final Icon LOCK = Icon.of("lock");
    private static final Icon OVERRIDE = Icon.of("layers");
    private static final Icon SERVER = Icon.of("server");
    private static final Icon RESTART = Icon.of("refresh-cw");
    private static final Icon ADVANCED = Icon.of("tool");

    /** The other settings on a key, as of one revision of all settings. */
    private record Clashes(long revision, String names) {}

    private SettingMarks() {}

    static void draw(Ui ui, Box row, Item item) {
        int dim = ui.theme().dimText();
        int warning = Palette.color(Notice.Level.WARNING, ui.theme());
        if (item instanceof Entry<?> entry) {
            if (entry.layer().compareTo(Layer.FILE) > 0) {
                String pattern = ui.translate(entry.locked() ? "setting.locked" : "setting.source");
                Icon icon = entry.locked() ? LOCK : entry.layer() == Layer.SERVER ? SERVER : OVERRIDE;
                mark(ui, icon, entry.locked() ? warning : dim, ui.ownText().addPattern(pattern, entry.source()));
            }
            if (entry.value() instanceof KeyChord chord) clashes(ui, row, entry, chord, warning);
            if (entry.restartRequired()) mark(ui, RESTART, dim, ui.translate("setting.restart"));
        }
        if (item.advanced()) mark(ui, ADVANCED, dim, ui.translate("setting.advanced"));
    }

    private static void clashes(Ui ui, Box row, Entry<?> entry, KeyChord chord, int ink) {
        long revision = Surroundings.of(ui).mods.settings().revision();
        Clashes known = Surroundings.of(ui).memo.get(row, entry, Clashes.class);
        if (known == null || known.revision() != revision) {
            String names = Surroundings.of(ui).mods.settings().conflicts(entry, chord).stream()
                    .map(other -> ui.styled(other.config().name()).toString() + " › "
                            + ui.styled(other.label()).toString())
                    .collect(Collectors.joining(", "));
            known = Surroundings.of(ui).memo.put(row, entry, new Clashes(revision, names));
        }
        if (known.names().isEmpty()) return;
        mark(
                ui,
                Palette.icon(Notice.Level.WARNING),
                ink,
                ui.ownText().addPattern(ui.translate("key.conflict"), known.names()));
    }

    private static void mark(Ui ui, Icon icon, int ink, CharSequence text) {
        try (Box row = ui.ink(ink).gap(6).align(Align.START).row(icon.name())) {
            try (Box holder = ui.height(16).panel()) {
                ui.width(12).icon(icon);
            }
            ui.weight(1).style(TextStyle.CAPTION).lines(3).label(text);
        }
    }
}
