package dev.handset.phone;

import dev.handset.config.ProfilePreview;
import dev.handset.config.Profiles;
import dev.handset.depot.Mods;
import dev.handset.desk.Vocabulary;
import dev.handset.element.Icon;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One profile: all that it would change or skip, and the buttons that switch to it, update, rename and share it. */
final class ProfileScreen implements Screen {
    private static final Icon UPDATE = Icon.of("save");
    private static final Icon RENAME = Icon.of("edit-2");
    private static final Icon COPY = Icon.of("share");

    /** @param leaves the bundle key of the line on what it leaves alone */
    private record Model(ProfilePreview preview, ProfileSummary summary, String leaves, List<String> tabs) {}

    private final Routes routes;
    private final Mods mods;
    private final Profiles profiles;
    private final ProfileActions actions;
    private final Derived<Model> model;
    private String name;
    private List<String> names;
    private boolean gone;
    private int tab;

    ProfileScreen(Routes routes, String name) {
        this.routes = routes;
        this.name = name;
        mods = routes.context.mods();
        profiles = mods.settings().profiles();
        names = profiles.names();
        actions = new ProfileActions(mods);
        model = new Derived<>(mods, this::job);
    }

    /** Not its name, which a bundle might take for a key. */
    @Override
    public String title() {
        return "profiles.preview";
    }

    @Override
    public void drawActions(Ui ui) {
        UndoButtons.draw(ui, mods);
    }

    @Override
    public boolean catchUp() {
        model.catchUp();
        return true;
    }

    @Override
    public boolean isStale() {
        if (names != profiles.names()) {
            names = profiles.names();
            gone = !profiles.isTaken(name);
        }
        return gone;
    }

    @Override
    public void draw(Ui ui) {
        Model known = model.get(ui);
        try (Box top = ui.padding(Cards.SIDE, 4, Cards.SIDE, 0).column("top")) {
            head(ui, known);
            boolean skips = known != null && known.summary().skipped() > 0;
            tab = known != null && skips ? ui.tabs(ui.translate("profiles.preview"), known.tabs(), tab) : 0;
        }
        if (known == null) {
            ui.spacer();
        } else if (tab == 1) {
            PreviewRows.skipped(ui, mods, known.preview().skipped());
        } else if (known.summary().changes() == 0) {
            Cards.empty(ui, "check-circle", ui.translate("profiles.nothing"));
        } else {
            PreviewRows.changes(ui, mods, known.preview().changes());
        }
        actions.draw(ui);
    }

    private void head(Ui ui, @Nullable Model known) {
        try (Box card = Cards.card(ui)) {
            try (Box words = ui.gap(0).column()) {
                ui.style(TextStyle.STRONG).label(name);
                ui.lines(2).caption(known == null ? "…" : known.summary().inWords(ui));
                ui.lines(2).caption(known == null ? "…" : ui.translate(known.leaves()));
            }
            try (Box row = ui.gap(2).row()) {
                // It stays enabled, so that it has the focus from the first frame.
                if (ui.weight(1).autofocus().fill(Channel.SYSTEM).button(ui.translate("profiles.apply"))
                        && known != null) {
                    actions.apply(name, this::leave);
                }
                if (ui.disabled(known == null).iconButton(UPDATE, ui.translate("profiles.update")) && known != null) {
                    actions.update(name, known.summary().current());
                }
                if (ui.iconButton(RENAME, ui.translate("profiles.rename"))) actions.rename(name, this::renamed);
                if (ui.iconButton(COPY, ui.translate("profiles.copy"))) actions.copy(name);
            }
        }
    }

    private void leave() {
        if (routes.navigator.top() == this) routes.navigator.pop();
    }

    private void renamed(String newName) {
        name = newName;
        model.outdate();
    }

    private Supplier<Model> job() {
        String asked = name;
        Map<String, String> texts = Vocabulary.of(mods).in(mods.settings().language());
        return () -> {
            ProfilePreview preview = profiles.preview(asked);
            boolean current = profiles.current().or(profiles::active).orElse("").equals(preview.name());
            Set<Profiles.Part> parts = profiles.parts(asked);
            boolean keys = parts.contains(Profiles.Part.KEYS);
            String leaves = parts.contains(Profiles.Part.LOOK)
                    ? (keys ? "profiles.leaves.nothing" : "profiles.leaves.keys")
                    : (keys ? "profiles.leaves.look" : "profiles.leaves.both");
            List<String> tabs = List.of(
                    texts.getOrDefault("profiles.tab.changes", ""), texts.getOrDefault("profiles.tab.skipped", ""));
            return new Model(preview, ProfileSummary.of(preview, current), leaves, tabs);
        };
    }
}
