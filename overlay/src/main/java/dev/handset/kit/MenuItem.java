package dev.handset.kit;

import dev.handset.element.Argb;
import dev.handset.element.Icon;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import org.jspecify.annotations.Nullable;

/** What has been said of a menu's next item, and how items and the card around them look. */
final class MenuItem {
    enum Kind {
        PLAIN,
        TICKED,
        UNTICKED,
        BRANCH
    }

    private static final Icon TICK = Icon.of("check");
    private static final Icon MORE = Icon.of("chevron-right");
    private static final float HEIGHT = 28;

    @Nullable
    Icon icon;

    KeyChord shortcut = KeyChord.NONE;
    boolean disabled;
    boolean keyed;
    long key;

    static Box card(Ui ui, CharSequence label) {
        ui.defaults().minWidth(160).maxWidth(360).maxHeight(480);
        Box card =
                ui.fill(Channel.HEADER).corner(12).shadow(16).padding(6).gap(0).scroll("menu");
        card.interact(Role.MENU, label, Sense.FOCUS);
        card.setOutline(Argb.mix(card.fill(), card.ink(), 0.16f));
        return card;
    }

    static void separator(Ui ui, boolean upright) {
        try (Box space = ui.padding(upright ? 4 : 8, upright ? 6 : 4).column()) {
            if (upright) ui.width(1).height(HEIGHT - 12);
            ui.fill(Argb.mix(Palette.hairline(space.theme()), space.ink(), 0.06f))
                    .separator();
        }
    }

    void reset() {
        icon = null;
        shortcut = KeyChord.NONE;
        disabled = keyed = false;
    }

    /** Leaves the row open, for a sub-menu to hang from. */
    Box open(Ui ui, MenuLevel level, CharSequence label, Kind kind) {
        if (keyed) ui.key(key);
        Box row = ui.disabled(disabled)
                .defaults()
                .height(HEIGHT)
                .corner(6)
                .padding(level.isBar() ? 10 : 8, 0)
                .row(label);
        row.interact(Role.MENU_ITEM, label, Sense.CLICK);
        float lit = row.animate(0, level.add(ui, row, kind == Kind.BRANCH) ? 1 : 0);
        if (lit > 0) row.setFill(Argb.fade(row.ink(), 0.11f * lit));
        row.setValue(spoken(ui, kind));
        if (kind == Kind.TICKED) {
            ui.ink(Channel.SYSTEM).icon(TICK);
        } else if (icon != null) {
            ui.dim().icon(icon);
        } else if (!level.isBar()) {
            ui.width(16).leaf().close();
        }
        if (level.isBar()) {
            ui.label(label);
            return row;
        }
        ui.weight(1).padding(0, 0, 16, 0).label(label);
        if (kind == Kind.BRANCH) {
            ui.dim().icon(MORE);
        } else if (shortcut.key() != Key.NONE) {
            ui.dim().style(TextStyle.CAPTION).label(shortcut.label());
        }
        return row;
    }

    private String spoken(Ui ui, Kind kind) {
        return switch (kind) {
            case TICKED -> ui.translate("value.on");
            case UNTICKED -> ui.translate("value.off");
            case BRANCH -> ui.translate("value.menu");
            case PLAIN -> shortcut.key() == Key.NONE ? "" : shortcut.label();
        };
    }
}
