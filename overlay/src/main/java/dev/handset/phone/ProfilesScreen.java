package dev.handset.phone;

import dev.handset.config.Profiles;
import dev.handset.depot.Mods;
import dev.handset.element.Icon;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.List;

/** Saved sets of values: save, switch, delete, and share through the clipboard. */
final class ProfilesScreen implements Screen {
    private static final Icon ACTIVE = Icon.of("check-circle");
    private static final Icon IDLE = Icon.of("circle");
    private static final Icon COPY = Icon.of("share");
    private static final Icon DELETE = Icon.of("trash-2");

    private final Mods mods;
    private final Profiles profiles;
    private String name = "";
    private String deleting = "";

    ProfilesScreen(Mods mods) {
        this.mods = mods;
        profiles = mods.settings().profiles();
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
    public void draw(Ui ui) {
        try (Box page = Cards.page(ui.gap(0))) {
            form(ui);
            List<String> names = profiles.names();
            if (!names.isEmpty()) {
                Cards.heading(ui, ui.translate("profiles.saved")).close();
            }
            for (int i = 0; i < names.size(); i++) {
                try (Box slice = Cards.slice(ui.key(names.get(i)).padding(4), i == 0, i == names.size() - 1)) {
                    row(ui, names.get(i));
                }
            }
        }
        if (!deleting.isEmpty()) confirmDelete(ui);
    }

    private void form(Ui ui) {
        try (Box card = Cards.card(ui)) {
            ui.caption(ui.translate("profiles.help"));
            name = ui.input(ui.translate("profiles.name"), name);
            try (Box row = ui.disabled(name.isBlank()).row()) {
                if (ui.weight(1).button(ui.translate("profiles.paste"))) importFrom(ui);
                if (ui.weight(1).fill(Channel.SYSTEM).button(ui.translate("profiles.save"))) save(ui);
            }
        }
    }

    private void row(Ui ui, String profile) {
        try (Box row = ui.gap(0).padding(0, 0, 4, 0).row()) {
            try (Box option =
                    ui.weight(1).height(40).corner(12).padding(8, 0).gap(12).row()) {
                int response = option.interact(Role.OPTION, profile, Sense.CLICK);
                boolean active = profile.equals(profiles.active().orElse(""));
                Palette.respond(option, response);
                if (active) option.setValue(ui.translate("value.selected"));
                (active ? ui.ink(Channel.SYSTEM) : ui.dim()).icon(active ? ACTIVE : IDLE);
                ui.weight(1).style(TextStyle.STRONG).label(profile);
                if (Response.has(response, Response.CLICKED)) apply(ui, profile);
            }
            if (ui.dim().iconButton(COPY, ui.translate("profiles.copy"))) copy(ui, profile);
            if (ui.dim().iconButton(DELETE, ui.translate("profiles.delete"))) deleting = profile;
        }
    }

    private void confirmDelete(Ui ui) {
        try (Box dialog = ui.dialog(ui.translate("profiles.delete"))) {
            ui.dim().paragraph(ui.text().addPattern(ui.translate("profiles.delete.question"), deleting));
            int answer = Cards.choice(ui, dialog, ui.translate("action.delete"));
            if (answer > 0) delete(ui, deleting);
            if (answer != 0) deleting = "";
        }
    }

    private void save(Ui ui) {
        if (attempt(ui, "profiles.done.save", name, () -> profiles.save(name.strip()))) name = "";
    }

    private void importFrom(Ui ui) {
        if (attempt(ui, "profiles.done.save", name, () -> profiles.importFrom(name.strip(), ui.clipboard()))) name = "";
    }

    private void apply(Ui ui, String profile) {
        attempt(ui, "profiles.done.apply", profile, () -> profiles.apply(profile));
    }

    private void copy(Ui ui, String profile) {
        attempt(ui, "profiles.done.copy", profile, () -> ui.setClipboard(profiles.export(profile)));
    }

    private void delete(Ui ui, String profile) {
        attempt(ui, "profiles.done.delete", profile, () -> profiles.delete(profile));
    }

    private boolean attempt(Ui ui, String doneKey, String profile, Runnable action) {
        try {
            action.run();
            mods.notify(Notice.success(
                    ui.text().addPattern(ui.translate(doneKey), profile).toString()));
            return true;
        } catch (IllegalArgumentException | BadFileException refused) {
            mods.notify(Notice.error(String.valueOf(refused.getMessage())));
            return false;
        }
    }
}
