package dev.handset.ui;

import dev.handset.config.Entry;
import dev.handset.config.Item;
import dev.handset.config.Layer;
import dev.handset.element.Align;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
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

    static void draw(Ui ui, Item item) {
        int dim = ui.theme().dimText();
        int warning = Palette.color(Notice.Level.WARNING, ui.theme());
        if (item instanceof Entry<?> entry) {
            if (entry.layer().compareTo(Layer.FILE) > 0) {
                String pattern = ui.translate(entry.locked() ? "setting.locked" : "setting.source");
                Icon icon = entry.locked() ? LOCK : entry.layer() == Layer.SERVER ? SERVER : OVERRIDE;
                mark(ui, icon, entry.locked() ? warning : dim, ui.ownText().addPattern(pattern, entry.source()));
            }
            if (entry.value() instanceof KeyChord chord) clashes(ui, entry, chord, warning);
            if (entry.restartRequired()) mark(ui, RESTART, dim, ui.translate("setting.restart"));
        }
        if (item.advanced()) mark(ui, ADVANCED, dim, ui.translate("setting.advanced"));
    }

    private static void clashes(Ui ui, Entry<?> entry, KeyChord chord, int ink) {
        long revision = ui.engine.services.settings().revision();
        Clashes known = ui.memo.get(ui.engine.tree.current(), entry, Clashes.class);
        if (known == null || known.revision() != revision) {
            String names = ui.engine.services.settings().conflicts(entry, chord).stream()
                    .map(other ->
                            ui.engine.names.plain(other.config().name()) + " › " + ui.engine.names.plain(other.label()))
                    .collect(Collectors.joining(", "));
            known = ui.memo.put(ui.engine.tree.current(), entry, new Clashes(revision, names));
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
