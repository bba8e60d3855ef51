package dev.handset.phone;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The line under the search's field: how many results there are of each kind. A click shows that kind alone. */
final class KindChips {
    private static final List<ResultKind> KINDS = List.of(ResultKind.values());
    private static final float GAP = 4;

    /** A chip's padding, icon and gaps, and a count of three digits. */
    private static final float BESIDES_NAME = 64;

    private KindChips() {}

    /** Returns the kind that is to be shown alone, or null for all. */
    static @Nullable ResultKind draw(Ui ui, Results results, @Nullable ResultKind only) {
        ResultKind chosen = only;
        try (Box row = ui.padding(Cards.SIDE, 6, Cards.SIDE, 2).gap(GAP).row("kinds")) {
            boolean worded = widthInWords(ui, results) <= row.width() - 2 * Cards.SIDE;
            for (int i = 0; i < KINDS.size(); i++) {
                ResultKind kind = KINDS.get(i);
                int count = results.count(kind);
                if (count > 0 && chip(ui, kind, count, kind == only, worded)) chosen = kind == only ? null : kind;
            }
        }
        return chosen;
    }

    private static float widthInWords(Ui ui, Results results) {
        float width = 0;
        for (int i = 0; i < KINDS.size(); i++) {
            if (results.count(KINDS.get(i)) == 0) continue;
            String name = ui.translate(KINDS.get(i).label);
            width += ui.textWidth(name, 0, name.length(), TextStyle.CAPTION) + BESIDES_NAME + GAP;
        }
        return width;
    }

    private static boolean chip(Ui ui, ResultKind kind, int count, boolean on, boolean worded) {
        String name = ui.translate(kind.label);
        if (!worded) ui.tooltip(name);
        // Down goes from the field straight to the first result.
        ui.secondary().height(26).radius(1).padding(8, 0).gap(4);
        try (Box chip = ui.fill(on ? Channel.SYSTEM : Channel.BUTTON).row(kind.ordinal())) {
            int response =
                    chip.interact(Role.CHECKBOX, ui.text().add(name).add(": ").add(count), Sense.CLICK);
            chip.setValue(ui.translate(on ? "value.on" : "value.off"));
            Palette.respond(chip, response);
            ui.width(14).icon(kind.icon);
            if (worded) ui.style(TextStyle.CAPTION).label(name);
            ui.key("count").style(TextStyle.CAPTION_STRONG).label(ui.text().add(count));
            if (Response.has(response, Response.CLICKED)) ui.playClick();
            return Response.has(response, Response.CLICKED);
        }
    }
}
