package dev.handset.host;

import dev.handset.language.Language;
import dev.handset.language.Phrase;
import dev.handset.log.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A message for the player: a toast in the tray, or a line on a console. Immutable. Its text is plain text and safe to
 * print: control characters other than line feeds and tabs are spelt out, and the title is one line.
 */
public final class Notice {
    /** How much attention a notice deserves. */
    public enum Level {
        INFO,
        SUCCESS,
        WARNING,
        ERROR
    }

    /** A button on a notice. {@code onClick} runs on the game's thread. */
    public record Action(String label, Runnable onClick) {}

    private final Level level;
    private final Words words;
    private final String key;
    private final float progress;
    private final List<Action> actions;

    /** A text and a title, and the same as they can be said in any language. */
    private record Words(String text, String title, Phrase wording, Phrase heading, String speaker) {
        Words {
            text = Printable.lines(Objects.requireNonNull(text, "text"));
            title = Printable.line(Objects.requireNonNull(title, "title"));
        }
    }

    private Notice(Level level, Words words, String key, float progress, List<Action> actions) {
        this.level = Objects.requireNonNull(level, "level");
        this.words = words;
        this.key = Objects.requireNonNull(key, "key");
        this.progress = progress;
        this.actions = actions;
    }

    public static Notice of(Level level, String text) {
        boolean isCause = level == Level.WARNING || level == Level.ERROR;
        return saying(level, isCause ? Phrase.message(text) : Phrase.label(text), text);
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public static Notice saying(Level level, Phrase wording) {
        return saying(level, wording, wording.toString());
    }

    private static Notice saying(Level level, Phrase wording, String text) {
        return new Notice(level, new Words(text, "", wording, Phrase.verbatim(""), ""), "", Float.NaN, List.of());
    }

    public static Notice info(String text) {
        return of(Level.INFO, text);
    }

    public static Notice success(String text) {
        return of(Level.SUCCESS, text);
    }

    public static Notice warning(String text) {
        return of(Level.WARNING, text);
    }

    public static Notice error(String text) {
        return of(Level.ERROR, text);
    }

    /** Adds a heading, usually the name of the mod that speaks. */
    public Notice withTitle(String title) {
        return with(new Words(words.text, title, words.wording, Phrase.label(title), words.speaker));
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public Notice headed(Phrase heading) {
        return with(new Words(words.text, heading.toString(), words.wording, heading, words.speaker));
    }

    /**
     * The same notice as a player reads it. That one can be put into another language still.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Notice in(Language language) {
        Language spoken = language.spokenBy(words.speaker);
        Words said = new Words(
                words.wording.in(spoken), words.heading.in(spoken), words.wording, words.heading, words.speaker);
        return said.equals(words) ? this : with(said);
    }

    /**
     * Has it translated with the bundles of this mod first.
     *
     * @hidden
     */
    public Notice spokenBy(String guid) {
        return with(new Words(words.text, words.title, words.wording, words.heading, guid));
    }

    /**
     * The GUID of the mod that speaks, or an empty text.
     *
     * @hidden
     */
    public String speaker() {
        return words.speaker;
    }

    /** @hidden */
    public Notice withoutActions() {
        return new Notice(level, words, key, progress, List.of());
    }

    /** A later notice with the same key replaces this one in place, which is how progress is updated. */
    public Notice withKey(String key) {
        return new Notice(level, words, key, progress, actions);
    }

    /** Adds a progress bar, from 0 to 1. */
    public Notice withProgress(float fraction) {
        return new Notice(level, words, key, Math.max(0, Math.min(1, fraction)), actions);
    }

    public Notice withAction(String label, Runnable onClick) {
        List<Action> more = new ArrayList<>(actions);
        more.add(new Action(label, onClick));
        return new Notice(level, words, key, progress, List.copyOf(more));
    }

    public Level level() {
        return level;
    }

    public String text() {
        return words.text;
    }

    /** Empty when there is none. */
    public String title() {
        return words.title;
    }

    /** Empty when there is none. */
    public String key() {
        return key;
    }

    /** From 0 to 1, or NaN when there is no progress bar. */
    public float progress() {
        return progress;
    }

    public List<Action> actions() {
        return actions;
    }

    @Override
    public String toString() {
        return title().isEmpty() ? text() : title() + ": " + text();
    }

    private Notice with(Words changed) {
        return new Notice(level, changed, key, progress, actions);
    }
}
