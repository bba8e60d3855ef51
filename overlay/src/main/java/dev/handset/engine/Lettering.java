package dev.handset.engine;

import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.font.Family;
import dev.handset.text.Span;
import dev.handset.text.TextBlock;
import dev.handset.text.Typesetter;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out text that has no element of its own, as on a canvas. Drawing code asks in much the same order in each frame,
 * so the n-th request gets the n-th block, which then has nothing to redo.
 */
public final class Lettering {
    private static final int MAX_BLOCKS = 2048;

    private final Typesetter typesetter;
    private final BoxLayout layout;
    private final List<TextBlock> blocks = new ArrayList<>();
    private final TextBlock ruler;
    private int next;

    Lettering(Typesetter typesetter, BoxLayout layout) {
        this.typesetter = typesetter;
        this.layout = layout;
        ruler = new TextBlock(typesetter);
    }

    /** Text as it is read aloud, found or copied: without the marks that stand for icons. */
    public static String plain(CharSequence text) {
        return text.toString().replace(String.valueOf(Span.ICON_MARK), "");
    }

    /** Gives a block a whole text, with its spans if it has any. */
    static void set(TextBlock block, CharSequence text) {
        if (block.holds(text)) return;
        block.set(text, 0, text.length(), text instanceof StyledText styled ? styled.spans() : null);
    }

    /** One line. Valid until the next call. */
    public TextBlock line(CharSequence text, Family family, TextStyle style) {
        if (next == blocks.size()) blocks.add(new TextBlock(typesetter));
        TextBlock block = blocks.get(next);
        next = Math.min(next + 1, MAX_BLOCKS - 1);
        setLook(block, family, style);
        set(block, text);
        block.fit(Integer.MAX_VALUE, 1);
        return block;
    }

    /** In units. Only a whole text keeps its spans. */
    public float width(CharSequence text, int start, int end, Family family, TextStyle style) {
        setLook(ruler, family, style);
        if (start == 0 && end == text.length()) {
            set(ruler, text);
        } else {
            ruler.set(text, start, Math.max(start, end), null);
        }
        return ruler.advance() / layout.scale;
    }

    void beginFrame() {
        next = 0;
    }

    private void setLook(TextBlock block, Family family, TextStyle style) {
        block.setLook(family, style.strong(), layout.textPixels(style.size()), layout.scale, true);
    }
}
