package dev.handset.element;

import dev.handset.text.Span;
import dev.handset.text.Spans;
import java.util.ArrayList;
import java.util.List;

/**
 * Text in several looks, which wraps as one. Give it to anything that shows a {@code CharSequence}: a label, a paragraph,
 * a button or a canvas. As with {@code Ui}, a look describes what is added <em>next</em>:
 *
 * <pre>{@code
 * new StyledText().add("You found ").bold().color(0xFFFFC861).add("the Sun Key").add(".")
 * }</pre>
 *
 * <p>Widgets copy it at once, so one can be cleared and filled again in every frame, with no garbage. Its characters are
 * the plain text, with U+FFFC for an icon.
 */
public final class StyledText implements CharSequence {
    private final StringBuilder text = new StringBuilder(64);
    private final Spans spans = new Spans();
    private final List<Runnable> links = new ArrayList<>();
    private final Span next = new Span();
    private String plain = "";

    public StyledText() {}

    public StyledText clear() {
        text.setLength(0);
        spans.clear();
        links.clear();
        next.reset();
        return this;
    }

    /** As {@code 0xAARRGGBB}. */
    public StyledText color(int argb) {
        next.flags |= Span.COLORED;
        next.argb = argb;
        return this;
    }

    public StyledText bold() {
        next.flags |= Span.STRONG;
        return this;
    }

    public StyledText italic() {
        next.flags |= Span.SLANTED;
        return this;
    }

    public StyledText underline() {
        next.flags |= Span.UNDERLINED;
        return this;
    }

    /** The em size, in units. A line is as tall as its largest text needs. */
    public StyledText size(float units) {
        if (!(units > 0)) throw new IllegalArgumentException("a text size must be above 0, not " + units);
        next.size = units;
        return this;
    }

    public StyledText font(Font font) {
        next.family = font.family();
        return this;
    }

    /**
     * Makes it a link, underlined and in the theme's accent, for the pointer, the keyboard and the gamepad. {@code onClick}
     * runs inside the call that shows the text. On a canvas a link only looks like one.
     */
    public StyledText link(Runnable onClick) {
        links.add(onClick);
        next.link = links.size();
        return this;
    }

    /** Adds text, which is never parsed. Another styled text keeps its own looks, over those given here. */
    public StyledText add(CharSequence more) {
        int start = text.length();
        if (more instanceof StyledText styled) {
            int firstLink = links.size();
            for (int i = 0, count = styled.links.size(); i < count; i++) links.add(styled.links.get(i));
            for (int i = 0, count = styled.spans.count(); i < count; i++) {
                Span span = spans.add(styled.spans.get(i), start + styled.spans.get(i).end);
                if (span.link != 0) span.link += firstLink;
                span.inherit(next);
            }
        } else if (more.length() > 0) {
            spans.add(next, start + more.length());
        }
        text.append(more);
        next.reset();
        return this;
    }

    /** Adds an icon as large as the text. */
    public StyledText add(Icon icon) {
        next.icon = icon.glyph();
        spans.add(next, text.append(Span.ICON_MARK).length());
        next.reset();
        return this;
    }

    /**
     * Adds text with Unity's tags: {@code <b>}, {@code <i>}, {@code <u>}, {@code <color>} and {@code <br>} are styled, its
     * other tags dropped, and all else is kept. It allocates, so keep the result. Never give it what a player typed.
     */
    public StyledText addMarkup(String markup) {
        return add(Markup.parse(markup));
    }

    /**
     * Its looks.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Spans spans() {
        return spans;
    }

    /**
     * What a click on a span's link does.
     *
     * @hidden
     */
    public Runnable action(int link) {
        return links.get(link - 1);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    /** Plain text. */
    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        if (!plain.contentEquals(text)) plain = text.toString();
        return plain;
    }
}
