package dev.handset.ui;

import dev.handset.element.Floating;
import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.engine.Engine;
import dev.handset.engine.Node;
import dev.handset.engine.Node.Flow;
import dev.handset.engine.NodeTree;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.value.Key;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The calls of {@link Ui} that open an element, and the services that widgets are written with. Open each element in a
 * try-with-resources statement. One without a key is known by its place in its parent, so give a key to any that
 * holds widgets and can come, go or change places.
 */
public abstract sealed class Containers extends Modifiers permits Ui {
    /** A million, and a header. */
    private static final int MAX_ROWS = 1_000_001;

    private final Frame frame;

    private final @Nullable Box[] boxes = new Box[NodeTree.MAX_DEPTH + 1];
    private final TextBuffer buffer = new TextBuffer();
    private final TextBuffer ownBuffer = new TextBuffer();

    Containers(Engine engine) {
        super(engine);
        frame = new Frame(engine);
    }

    /** Children lie on top of each other, each placed by {@link #at}, {@link #size} and {@link #anchor}. */
    public final Box panel() {
        return boxOf(engine.tree.open(Flow.PANEL, true));
    }

    public final Box panel(CharSequence key) {
        return boxOf(engine.tree.open(Flow.PANEL, key));
    }

    /** Children run left to right, as wide as their content or by {@link #weight}. */
    public final Box row() {
        return boxOf(engine.tree.open(Flow.ROW, true));
    }

    public final Box row(CharSequence key) {
        return boxOf(engine.tree.open(Flow.ROW, key));
    }

    public final Box row(long key) {
        return key(key).row();
    }

    /** Children run left to right as words do, and on in a new line when one is full. */
    public final Box wrappingRow() {
        return boxOf(engine.tree.open(Flow.WRAP, true));
    }

    /** Children run top to bottom, as tall as their content or by {@link #weight}. */
    public final Box column() {
        return boxOf(engine.tree.open(Flow.COLUMN, true));
    }

    public final Box column(CharSequence key) {
        return boxOf(engine.tree.open(Flow.COLUMN, key));
    }

    /** Children fill rows of equally wide cells. */
    public final Box grid(int columns) {
        if (columns < 1) throw new IllegalArgumentException("a grid needs at least one column, not " + columns);
        Node node = engine.tree.open(Flow.GRID, true);
        node.setCell(0, columns);
        return boxOf(node);
    }

    /** An element with no children, for a {@linkplain Box#paint painter}. */
    public final Box leaf() {
        return boxOf(engine.tree.open(Flow.PANEL, false));
    }

    /** A column that scrolls by wheel, drag and bar. With no height given, it takes what its parent has left. */
    public final Box scroll(CharSequence key) {
        return scrolling(Flow.SCROLL, key);
    }

    /**
     * A scrolling list of up to a million rows that declares only the rows in view. Rows may differ in height; {@code rowHeight} is the guess
     * for those not yet seen.
     *
     * <pre>{@code
     * try (Rows rows = ui.rows("names", names.size(), 24)) {
     *     while (rows.next()) ui.label(names.get(rows.index()));
     * }
     * }</pre>
     */
    public final Rows rows(CharSequence key, int count, float rowHeight) {
        if (count < 0 || count > MAX_ROWS) {
            throw new IllegalArgumentException("a list has 0 to " + MAX_ROWS + " rows, not " + count);
        }
        return scrolling(Flow.LIST, key).rows(count, rowHeight);
    }

    /**
     * A column that floats under the open element, or over it if there is no room, and holds all input while it is
     * declared. Stop declaring it once it is {@linkplain Box#dismissed dismissed}. {@link #floating} puts it elsewhere.
     */
    public final Box popup(CharSequence key) {
        Box box = floating(Floating.UNDER)
                .modal()
                .defaults()
                .fill(Channel.HEADER)
                .corner(12)
                .shadow(16)
                .padding(8)
                .column(key);
        box.setOutline(Palette.hairline(box.theme()));
        return box;
    }

    /** The one text buffer, emptied. Widgets copy their text at once, so it can be reused straight away. */
    public final TextBuffer text() {
        return buffer.clear();
    }

    /** A second buffer, for a widget's own use: it must not overwrite a label that its caller built in {@link #text}. */
    public final TextBuffer ownText() {
        return ownBuffer.clear();
    }

    /** The theme of the open element. */
    public final Theme theme() {
        return engine.tree.current().theme;
    }

    /** The width of a range of text on one line, in units. */
    public final float textWidth(CharSequence text, int start, int end, TextStyle style) {
        return engine.lettering.width(text, start, end, engine.tree.current().family, style);
    }

    /** The text of a bundle key in the player's language, or the key itself if no bundle has it. */
    public final String translate(String key) {
        return engine.services.translate(key, engine.tree.current().voice);
    }

    /** A name or a description as the phone shows it: {@linkplain #translate translated}, with Unity's tags styled. */
    public final CharSequence styled(String name) {
        return engine.names.styled(translate(name));
    }

    public final Frame frame() {
        return frame;
    }

    /**
     * Runs code that fills the open element, which must have no other children. If it throws, all that it declared is
     * dropped, and the failure is returned.
     */
    public final <T> @Nullable Throwable attempt(BiConsumer<? super Ui, ? super T> content, T argument) {
        Node holder = engine.tree.current();
        Node floor = engine.tree.raiseFloor();
        try {
            content.accept((Ui) this, argument);
            Node open = engine.tree.current();
            if (open != holder) throw new IllegalStateException("a box was left open in " + open.path());
        } catch (Throwable failure) {
            engine.tree.lowerFloor(floor, true);
            return failure;
        }
        engine.tree.lowerFloor(floor, false);
        return null;
    }

    /** What a key says on the player's keyboard layout, such as {@code A} for {@link Key#Q} on AZERTY; else empty. */
    public final String keyName(Key key) {
        return engine.services.keyName(key);
    }

    /** The time since the last frame, at most 0.1. Asking means that something moves, so another frame will follow. */
    public final float seconds() {
        engine.wakeIn(0);
        return engine.seconds;
    }

    /** Plays the host's click sound, if it has one. */
    public final void playClick() {
        engine.services.playClick();
    }

    public final String clipboard() {
        return engine.services.clipboard();
    }

    public final void setClipboard(String text) {
        engine.services.setClipboard(text);
    }

    final void addText(CharSequence text) {
        Node node = engine.tree.openText();
        engine.tree.setText(text);
        if (node.region != node && node.spec.tooltip == null && !(text instanceof StyledText)) {
            engine.tree.close();
            return;
        }
        try (Box box = boxOf(node)) {
            if (text instanceof StyledText styled) Texts.links((Ui) this, box, styled);
        }
    }

    private Box scrolling(Flow flow, CharSequence key) {
        Node node = engine.tree.open(flow, key);
        if (node.scroller != null) engine.advance(node, node.scroller);
        return boxOf(node);
    }

    private Box boxOf(Node node) {
        int depth = engine.tree.depth();
        Box box = boxes[depth];
        if (box == null) {
            box = new Box((Ui) this, node);
            boxes[depth] = box;
        }
        if (node.spec.placement instanceof Placement placement) placement.aimAt(node);
        return box.reopen(node);
    }
}
