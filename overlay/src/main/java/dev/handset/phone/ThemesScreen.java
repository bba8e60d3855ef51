package dev.handset.phone;

import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.List;

/** Every theme as a small card in its own colours. */
final class ThemesScreen implements Screen {
    private static final Icon EDIT = Icon.of("edit-2");
    private static final Icon CHECK = Icon.of("check-circle");

    private final PhoneContext context;
    private final Navigator navigator;
    private final Themes themes;

    ThemesScreen(PhoneContext context, Navigator navigator) {
        this.context = context;
        this.navigator = navigator;
        themes = Themes.of(context.mods());
    }

    @Override
    public String title() {
        return "themes.title";
    }

    @Override
    public void drawActions(Ui ui) {
        if (ui.iconButton(EDIT, ui.translate("themes.edit"))) navigator.push(new ThemeEditor(context, navigator, ui));
    }

    @Override
    public void draw(Ui ui) {
        try (Box page = Cards.page(ui)) {
            ProblemCard.draw(ui, context.mods(), themes.problems());
            List<Theme> all = themes.all();
            try (Box grid = ui.gap(12).key("themes").grid(2)) {
                for (int i = 0; i < all.size(); i++) {
                    Theme theme = all.get(i);
                    if (card(ui.key(i), theme, theme.equals(themes.selected()))) themes.select(theme);
                }
            }
        }
    }

    private static boolean card(Ui ui, Theme theme, boolean selected) {
        try (Box card = ui.theme(theme)
                .fill(Channel.BODY)
                .corner(Cards.CORNER)
                .padding(12)
                .column()) {
            int response = card.interact(Role.OPTION, theme.name(), Sense.CLICK);
            if (selected) card.setValue(ui.translate("value.selected"));
            boolean lit = selected || Response.has(response, Response.HOVERED);
            card.setOutline(lit ? theme.argb(Channel.SYSTEM) : Palette.hairline(theme));
            try (Box sample = ui.height(36)
                    .corner(8)
                    .fill(Channel.HEADER)
                    .padding(8, 0)
                    .gap(6)
                    .row()) {
                ui.weight(3).height(6).radius(1).fill(Channel.SYSTEM).leaf().close();
                ui.weight(2)
                        .height(6)
                        .radius(1)
                        .fill(Channel.BUTTON_HOVER)
                        .leaf()
                        .close();
                ui.width(14).aspect(1).radius(1).fill(Channel.TEXT).leaf().close();
            }
            try (Box row = ui.gap(4).row()) {
                try (Box names = ui.weight(1).gap(0).column()) {
                    ui.style(TextStyle.STRONG).label(theme.name());
                    ui.lines(1).caption(theme.author());
                }
                if (selected) ui.ink(Channel.SYSTEM).icon(CHECK);
            }
            if (Response.has(response, Response.CLICKED)) ui.playClick();
            return Response.has(response, Response.CLICKED);
        }
    }
}
