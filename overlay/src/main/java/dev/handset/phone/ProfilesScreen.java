package dev.handset.phone;

import dev.handset.config.Change;
import dev.handset.config.Profiles;
import dev.handset.depot.Mods;
import dev.handset.desk.Chores;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import dev.handset.widgets.SettingNames;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Saved sets of values, and the form that makes one. No switch is blind: a profile whose card shows all that it would
 * change is applied by a click, and any other opens its preview.
 */
final class ProfilesScreen implements Screen {
    private static final Icon CURRENT = Icon.of("check-circle");
    private static final Icon EDITED = Icon.of("edit-3");
    private static final Icon IDLE = Icon.of("circle");
    private static final Icon COPY = Icon.of("share");
    private static final Icon DELETE = Icon.of("trash-2");
    private static final Icon DETAILS = Icon.of("chevron-right");
    private static final float INDENT = 32;

    private final Routes routes;
    private final Mods mods;
    private final Profiles profiles;
    private final ProfileActions actions;
    private final Derived<Map<String, ProfileSummary>> summaries;
    private String name = "";
    private boolean withLook;
    private boolean withKeys;
    private boolean toTop;

    ProfilesScreen(Routes routes) {
        this.routes = routes;
        mods = routes.context.mods();
        profiles = mods.settings().profiles();
        actions = new ProfileActions(mods);
        summaries = new Derived<>(mods, () -> () -> ProfileSummary.ofAll(profiles));
    }

    @Override
    public String title() {
        return "profiles.title";
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, mods);
    }

    @Override
    public boolean catchUp() {
        summaries.catchUp();
        return true;
    }

    @Override
    public void draw(Ui ui) {
        Map<String, ProfileSummary> known = summaries.get(ui);
        try (Box page = Cards.page(ui.gap(0))) {
            if (toTop) page.scrollTo(0);
            toTop = false;
            List<String> names = profiles.names();
            for (int i = 0; i < names.size(); i++) {
                String profile = names.get(i);
                try (Box slice = Cards.slice(ui.key(profile).padding(4).gap(0), i == 0, i == names.size() - 1)) {
                    card(ui, profile, known == null ? null : known.get(profile), slice.width());
                }
            }
            if (!names.isEmpty()) {
                Cards.heading(ui.key(1), ui.translate("profiles.new")).close();
            }
            form(ui.key(2));
        }
        actions.draw(ui);
    }

    private void card(Ui ui, String profile, @Nullable ProfileSummary summary, float width) {
        try (Box row = ui.gap(0).row("head")) {
            option(ui, profile, summary);
            if (ui.dim().width(28).iconButton(COPY, ui.translate("profiles.copy"))) actions.copy(profile);
            if (ui.dim().width(28).iconButton(DELETE, ui.translate("profiles.delete"))) actions.delete(profile);
            if (ui.dim().width(28).iconButton(DETAILS, ui.translate("profiles.details"))) open(profile);
        }
        if (summary == null || (summary.shown().isEmpty() && !summary.isEdited())) return;
        try (Box body = ui.padding(INDENT, 0, 8, 8).gap(6).column("changes")) {
            // The changes must not be read as what the button under them does.
            if (summary.isEdited() && summary.isBrief()) ui.caption(ui.translate("profiles.back"));
            for (int i = 0; i < summary.shown().size(); i++) {
                change(ui.key(i), summary.shown().get(i), width - INDENT - 16);
            }
            if (summary.isEdited() && ui.button(ui.translate("profiles.update"))) actions.update(profile, true);
        }
    }

    private void option(Ui ui, String profile, @Nullable ProfileSummary summary) {
        try (Box option = ui.weight(1).corner(12).padding(8, 6).gap(8).row()) {
            int response = option.interact(Role.OPTION, profile, Sense.CLICK);
            Palette.respond(option, response);
            boolean current = summary != null && summary.current();
            boolean edited = summary != null && summary.isEdited();
            if (current) option.setValue(ui.translate(edited ? "profiles.edited" : "value.selected"));
            (current ? ui.ink(Channel.SYSTEM) : ui.dim()).icon(edited ? EDITED : current ? CURRENT : IDLE);
            try (Box words = ui.weight(1).gap(0).column()) {
                ui.style(TextStyle.STRONG).label(profile);
                ui.lines(3).caption(summary == null ? "…" : summary.inWords(ui));
            }
            if (Response.has(response, Response.CLICKED)) choose(profile, summary);
        }
    }

    private static void change(Ui ui, Change change, float width) {
        try (Box box = ui.gap(0).column()) {
            TextBuffer place =
                    ui.text().add(ui.styled(change.entry().config().name())).add(" › ");
            ui.style(TextStyle.CAPTION).lines(2).label(place.add(ui.styled(SettingNames.of(change.entry()))));
            ChangeTexts.draw(ui, change, width, 1);
        }
    }

    private void choose(String profile, @Nullable ProfileSummary summary) {
        if (summary == null || !summary.isBrief()) {
            open(profile);
            return;
        }
        // The card may be a moment old.
        Chores.of(mods)
                .inBackground(
                        () -> ProfileSummary.of(profiles.preview(profile), false),
                        fresh -> {
                            if (fresh.isBrief()) actions.apply(profile, summaries::outdate);
                            if (!fresh.isBrief() && routes.navigator.top() == this) open(profile);
                        },
                        actions::failed);
    }

    private void open(String profile) {
        routes.navigator.push(new ProfileScreen(routes, profile));
    }

    private void form(Ui ui) {
        try (Box card = Cards.card(ui)) {
            ui.caption(ui.translate("profiles.help"));
            name = ui.input(ui.translate("profiles.name"), name);
            try (Box parts = ui.gap(0).column()) {
                withLook = ui.toggle(ui.translate("profiles.look"), withLook);
                withKeys = ui.toggle(ui.translate("profiles.keys"), withKeys);
            }
            try (Box row = ui.row()) {
                if (ui.weight(1).button(ui.translate("profiles.paste"))) {
                    actions.paste(name.strip(), ui.clipboard(), this::saved);
                }
                if (ui.weight(1).disabled(name.isBlank()).fill(Channel.SYSTEM).button(ui.translate("profiles.save"))) {
                    save();
                }
            }
        }
    }

    private void save() {
        Set<Profiles.Part> parts = EnumSet.noneOf(Profiles.Part.class);
        if (withLook) parts.add(Profiles.Part.LOOK);
        if (withKeys) parts.add(Profiles.Part.KEYS);
        actions.save(name.strip(), parts, this::saved);
    }

    private void saved() {
        name = "";
        withLook = false;
        withKeys = false;
        toTop = true;
        summaries.outdate();
    }
}
