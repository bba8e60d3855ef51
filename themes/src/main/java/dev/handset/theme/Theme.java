package dev.handset.theme;

import dev.handset.host.Contribution;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A name, an author and a colour for each {@link Channel}. Immutable; no getter allocates. A mod brings a theme with
 * {@code depot.add(theme)}.
 */
public final class Theme implements Contribution {
    private static final int MAX_NAME_LENGTH = 64;
    private static final int DIM_STEPS = 64;
    private static final List<Channel> CHANNELS = List.of(Channel.values());
    private static final List<Channel> RESTING_SURFACES = List.of(Channel.BODY, Channel.HEADER, Channel.BUTTON);

    private final String name;
    private final String author;
    private final String id;
    private final int[] colors;
    private final int[] textOn = new int[CHANNELS.size()];
    private final int dimText;
    private final boolean dark;
    private final List<String> contrastProblems;

    Theme(String name, String author, int[] colors) {
        this.name = field("name", name, Theme::checkedLabel);
        this.author = field("author", author, Theme::checkedLabel);
        this.id = this.author + ":" + this.name;
        this.colors = colors;
        for (Channel channel : CHANNELS) {
            int surface = seen(channel);
            boolean readable = Contrast.ratio(argb(Channel.TEXT), surface) >= Contrast.TEXT;
            textOn[channel.ordinal()] = readable ? argb(Channel.TEXT) : Contrast.blackOrWhiteOn(surface);
        }
        this.dimText = dimmest();
        this.dark = Contrast.blackOrWhiteOn(seen(Channel.BODY)) == Contrast.WHITE;
        this.contrastProblems = findContrastProblems();
    }

    /**
     * Makes a theme of hex colours: 3, 6 or 8 digits (RRGGBBAA) in either case, {@code #} optional.
     *
     * @throws BadValueException naming the field that is wrong
     */
    public static Theme of(
            String name,
            String author,
            String border,
            String body,
            String header,
            String text,
            String button,
            String buttonHover,
            String system,
            String systemHover) {
        return of(name, author, List.of(border, body, header, text, button, buttonHover, system, systemHover));
    }

    static Theme of(String name, String author, List<String> hex) {
        int[] colors = new int[CHANNELS.size()];
        for (Channel channel : CHANNELS) {
            colors[channel.ordinal()] = field(channel.field(), hex.get(channel.ordinal()), Color::parse)
                    .argb();
        }
        return new Theme(name, author, colors);
    }

    /**
     * Reads a theme's JSON file, on the calling thread.
     *
     * @throws dev.handset.host.BadFileException naming the line and the field that are wrong
     */
    public static Theme read(Path file) {
        return ThemeFile.read(file);
    }

    /** The themes that come with Handset, the default first. */
    public static List<Theme> builtIn() {
        return BuiltInThemes.ALL;
    }

    public String name() {
        return name;
    }

    public String author() {
        return author;
    }

    /** {@code author:name}, under which the player's choice is saved; there, a colon in the author is escaped. */
    public String id() {
        return id;
    }

    public int argb(Channel channel) {
        return colors[channel.ordinal()];
    }

    /** A copy with one colour changed. */
    public Theme with(Channel channel, Color color) {
        int[] changed = colors.clone();
        changed[channel.ordinal()] = color.argb();
        return new Theme(name, author, changed);
    }

    /**
     * A copy under another name.
     *
     * @throws BadValueException unless each is one line of 1 to 64 characters
     */
    public Theme renamed(String name, String author) {
        return new Theme(name, author, colors);
    }

    /** Whether light text suits the screen better than dark text. */
    public boolean dark() {
        return dark;
    }

    /** The colour of secondary text: as dim as a contrast of 4.5:1 on body, header and button allows. */
    public int dimText() {
        return dimText;
    }

    /** The text colour if it has a contrast of 4.5:1 on that channel, and otherwise black or white. */
    public int textOn(Channel channel) {
        return textOn[channel.ordinal()];
    }

    /** One line for each surface on which text is below 4.5:1, and one if the accent is below 3:1 on cards. */
    public List<String> contrastProblems() {
        return contrastProblems;
    }

    /** The text of a file from which {@link #read} gives this theme. */
    public String toJson() {
        return ThemeFile.text(this);
    }

    /** What a channel looks like where it is used: cards lie on the screen, and controls on cards. */
    private int seen(Channel channel) {
        return switch (channel) {
            case BORDER, BODY -> argb(channel) | Contrast.BLACK;
            case HEADER -> Contrast.over(argb(channel), seen(Channel.BODY));
            default -> Contrast.over(argb(channel), seen(Channel.HEADER));
        };
    }

    private int dimmest() {
        int dimmest = argb(Channel.TEXT);
        for (int step = 1; step < DIM_STEPS; step++) {
            int candidate = Contrast.mix(seen(Channel.TEXT), seen(Channel.BODY), (double) step / DIM_STEPS);
            for (Channel surface : RESTING_SURFACES) {
                if (Contrast.ratio(candidate, seen(surface)) < Contrast.TEXT) return dimmest;
            }
            dimmest = candidate;
        }
        return dimmest;
    }

    private List<String> findContrastProblems() {
        List<String> problems = new ArrayList<>();
        for (Channel surface : RESTING_SURFACES) check(Channel.TEXT, surface, Contrast.TEXT, problems);
        check(Channel.TEXT, Channel.BUTTON_HOVER, Contrast.TEXT, problems);
        check(Channel.SYSTEM, Channel.HEADER, Contrast.ACCENT, problems);
        return List.copyOf(problems);
    }

    private void check(Channel front, Channel back, double needed, List<String> problems) {
        double ratio = Contrast.ratio(argb(front), seen(back));
        if (ratio >= needed) return;
        // Rounded down, so that 4.49 does not read as enough.
        double shown = Math.floor(ratio * 10) / 10;
        problems.add(Phrase.english("theme.contrast", front.field(), back.field(), shown, needed));
    }

    /** A name or an author, without spaces around it. */
    static String checkedLabel(String text) {
        String stripped = text.strip();
        int length = stripped.codePointCount(0, stripped.length());
        if (length > 0 && length <= MAX_NAME_LENGTH && stripped.chars().noneMatch(Character::isISOControl)) {
            return stripped;
        }
        throw BadValueException.expecting(Phrase.of("expected.line", MAX_NAME_LENGTH), text);
    }

    private static <T> T field(String field, String text, Function<String, T> converter) {
        try {
            return converter.apply(text);
        } catch (BadValueException bad) {
            throw new BadValueException(field + ": " + bad.getMessage());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Theme theme
                && name.equals(theme.name)
                && author.equals(theme.author)
                && Arrays.equals(colors, theme.colors);
    }

    @Override
    public int hashCode() {
        return 31 * id.hashCode() + Arrays.hashCode(colors);
    }

    @Override
    public String toString() {
        return id;
    }
}
