package dev.handset.phone;

import dev.handset.config.ProfileSwitch;
import dev.handset.config.Profiles;
import dev.handset.depot.Mods;
import dev.handset.desk.Chores;
import dev.handset.desk.Vocabulary;
import dev.handset.element.Response;
import dev.handset.host.Notice;
import dev.handset.ui.Box;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What can be done with a profile, from the list or from its own screen, and the questions that are asked first. */
final class ProfileActions {
    private enum Question {
        DELETE,
        REPLACE,
        UPDATE,
        RENAME
    }

    private final Mods mods;
    private final Profiles profiles;
    private final Chores chores;
    private final Vocabulary vocabulary;
    private final TextEditor newName = new TextEditor();
    private @Nullable Question question;
    private String subject = "";
    private Runnable ifAgreed = () -> {};
    private String refusal = "";
    private @Nullable String toCopy;

    ProfileActions(Mods mods) {
        this.mods = mods;
        profiles = mods.settings().profiles();
        chores = Chores.of(mods);
        vocabulary = Vocabulary.of(mods);
    }

    /** Call it at the end of each frame. */
    void draw(Ui ui) {
        // An edit in the middle of a switch would become a part of it.
        if (chores.isSlicing()) ui.frame().pauseInput();
        if (toCopy != null) ui.setClipboard(toCopy);
        toCopy = null;
        if (question == Question.RENAME) {
            askName(ui);
        } else if (question == Question.DELETE) {
            confirm(ui, "profiles.delete", "profiles.delete.question", "action.delete");
        } else if (question == Question.REPLACE) {
            confirm(ui, "profiles.replace.title", "profiles.replace.question", "profiles.replace");
        } else if (question == Question.UPDATE) {
            confirm(ui, "profiles.update.title", "profiles.update.question", "profiles.update");
        }
    }

    void apply(String name, Runnable then) {
        if (chores.isSlicing()) return;
        try {
            ProfileSwitch change = profiles.switchTo(name);
            chores.inSlices(change::advance, () -> {
                int skipped = change.skippedCount();
                if (skipped == 0) {
                    done("profiles.done.apply", name);
                } else {
                    mods.notify(Notice.warning(
                            text("profiles.done.apply", name) + "\n" + text("profiles.skipped", skipped)));
                }
                then.run();
            });
        } catch (BadValueException gone) {
            failed(gone);
        }
    }

    void save(String name, Set<Profiles.Part> parts, Runnable then) {
        onceFree(name, () -> store(name, () -> profiles.save(name, parts), then));
    }

    /** With no name, it takes the one that the text was shared under. */
    void paste(String name, String text, Runnable then) {
        if (text.isBlank()) {
            mods.notify(Notice.error(text("profiles.paste.empty", "")));
            return;
        }
        chores.inBackground(
                () -> profiles.nameIn(text),
                shared -> {
                    String chosen = name.isEmpty() ? shared : name;
                    if (chosen.isEmpty()) {
                        mods.notify(Notice.warning(text("profiles.paste.name", "")));
                    } else {
                        onceFree(chosen, () -> store(chosen, () -> profiles.importFrom(chosen, text), then));
                    }
                },
                this::failed);
    }

    /** The current one takes the player's edits at once. Another would lose what makes it another, so that is asked. */
    void update(String name, boolean isCurrent) {
        Runnable update = () -> store(name, () -> profiles.update(name), () -> {});
        if (isCurrent) {
            update.run();
        } else {
            ask(Question.UPDATE, name, update);
        }
    }

    void copy(String name) {
        chores.inBackground(
                () -> profiles.shareCode(name),
                code -> {
                    toCopy = code;
                    done("profiles.done.copy", name);
                },
                this::failed);
    }

    void delete(String name) {
        ask(Question.DELETE, name, () -> {
            profiles.delete(name);
            done("profiles.done.delete", name);
        });
    }

    void rename(String name, Consumer<String> renamed) {
        newName.setText(name);
        newName.select(0, name.length());
        newName.requestFocus();
        refusal = "";
        ask(Question.RENAME, name, () -> {
            profiles.rename(name, newName.text());
            renamed.accept(newName.text().strip());
        });
    }

    void failed(Throwable failure) {
        if (failure instanceof BadValueException) {
            mods.notify(Notice.saying(Notice.Level.ERROR, BadValueException.causeOf(failure)));
        } else {
            mods.loop().report("Handset", failure);
        }
    }

    private void onceFree(String name, Runnable save) {
        if (profiles.isTaken(name)) {
            ask(Question.REPLACE, name, save);
        } else {
            save.run();
        }
    }

    private void store(String name, Runnable save, Runnable then) {
        chores.inBackground(
                () -> {
                    save.run();
                    return name;
                },
                saved -> {
                    done("profiles.done.save", saved);
                    then.run();
                },
                this::failed);
    }

    private void ask(Question asked, String name, Runnable action) {
        question = asked;
        subject = name;
        ifAgreed = action;
    }

    private void confirm(Ui ui, String title, String text, String action) {
        try (Box dialog = ui.dialog(ui.translate(title))) {
            ui.dim().paragraph(ui.text().addPattern(ui.translate(text), subject));
            int answer = Cards.choice(ui, dialog, ui.translate(action));
            if (answer != 0) question = null;
            if (answer > 0) ifAgreed.run();
        } catch (BadValueException refused) {
            failed(refused);
        }
    }

    private void askName(Ui ui) {
        try (Box dialog = ui.dialog(ui.translate("profiles.rename.title"))) {
            int response = ui.autofocus().editor(ui.translate("profiles.name"), newName);
            if (Response.has(response, Response.CHANGED)) refusal = "";
            if (!refusal.isEmpty()) Cards.note(ui.key("refusal"), Notice.Level.ERROR, refusal);
            int answer = Cards.choice(ui, dialog, ui.translate("profiles.rename"));
            if (answer < 0 || Response.has(response, Response.CANCELLED)) {
                question = null;
            } else if (answer > 0 || Response.has(response, Response.SUBMITTED)) {
                ifAgreed.run();
                question = null;
            }
        } catch (BadValueException refused) {
            refusal = BadValueException.causeOf(refused).in(mods.settings().language());
        }
    }

    private void done(String key, String name) {
        mods.notify(Notice.success(text(key, name)));
    }

    private String text(String key, Object argument) {
        return vocabulary.in(mods.settings().language()).getOrDefault(key, key).replace("{0}", argument.toString());
    }
}
