package dev.handset.tree;

import dev.handset.element.Image;
import dev.handset.ui.Placement;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One named element of a {@link PartTree}. It can be changed at any time on the game's thread, also by its own actions. */
public final class Part {
    enum Kind {
        PANEL,
        ROW,
        COLUMN,
        GRID,
        SCROLL,
        TEXT,
        BUTTON,
        IMAGE,
        INPUT,
        SLIDER,
        TOGGLE,
        CUSTOM;

        boolean holdsChildren() {
            return compareTo(SCROLL) <= 0;
        }
    }

    final Kind kind;
    String label = "";
    String text = "";
    float number;
    float min;
    float max = 1;
    boolean on;
    int columns = 1;
    boolean visible = true;

    @Nullable
    Image image;

    @Nullable
    Consumer<? super Ui> body;

    /** The look from code, and under it the look from a file. */
    @Nullable
    Consumer<? super Ui> look;

    List<Consumer<Ui>> fileLook = List.of();

    @Nullable
    Placement placement;

    @Nullable
    Placement grabs;

    @Nullable
    Consumer<? super Part> action;

    @Nullable
    Consumer<? super Part> release;

    @Nullable
    Consumer<? super Part> update;

    /** Replaced, never changed, so that an action can edit the tree while it is drawn. */
    List<Part> children = List.of();

    private final String name;

    Part(Kind kind, String name) {
        if (name.isBlank()) throw new IllegalArgumentException("a part needs a name");
        this.kind = kind;
        this.name = name;
    }

    /** Its children are placed by position and size. */
    public static Part panel(String name) {
        return new Part(Kind.PANEL, name);
    }

    public static Part row(String name) {
        return new Part(Kind.ROW, name);
    }

    public static Part column(String name) {
        return new Part(Kind.COLUMN, name);
    }

    public static Part grid(String name, int columns) {
        Part part = new Part(Kind.GRID, name);
        part.columns = columns;
        return part;
    }

    public static Part scroll(String name) {
        return new Part(Kind.SCROLL, name);
    }

    /** Text that wraps. */
    public static Part text(String name, String text) {
        return new Part(Kind.TEXT, name).setText(text);
    }

    public static Part button(String name, String text) {
        return new Part(Kind.BUTTON, name).setText(text);
    }

    public static Part image(String name, Image image) {
        Part part = new Part(Kind.IMAGE, name);
        part.image = image;
        return part;
    }

    /** Its value is its {@link #text()}. */
    public static Part input(String name, String label) {
        Part part = new Part(Kind.INPUT, name);
        part.label = label;
        return part;
    }

    /** Its value is its {@link #number()}, at first {@code min}. */
    public static Part slider(String name, String label, float min, float max) {
        Part part = new Part(Kind.SLIDER, name);
        part.label = label;
        part.min = min;
        part.max = max;
        return part.setNumber(min);
    }

    /** Its value is {@link #isOn()}. */
    public static Part toggle(String name, String label) {
        Part part = new Part(Kind.TOGGLE, name);
        part.label = label;
        return part;
    }

    /** A column of immediate-mode code inside the tree. */
    public static Part custom(String name, Consumer<? super Ui> body) {
        Part part = new Part(Kind.CUSTOM, name);
        part.body = body;
        return part;
    }

    /** Sets its layout and colours, by the calls that describe the next element: {@code ui -> ui.size(1, 0.2f)}. */
    public Part look(Consumer<? super Ui> modifiers) {
        look = modifiers;
        return this;
    }

    /**
     * Adds children.
     *
     * @throws IllegalArgumentException if it is no container, or a child's name is taken among its siblings
     */
    public Part add(Part... more) {
        if (!kind.holdsChildren()) throw new IllegalArgumentException("\"" + name + "\" cannot have children");
        List<Part> all = new ArrayList<>(children);
        for (Part child : more) {
            if (all.stream().anyMatch(sibling -> sibling.name.equals(child.name))) {
                throw new IllegalArgumentException("\"" + name + "\" already has a child \"" + child.name + "\"");
            }
            if (child.all().anyMatch(inner -> inner == this)) {
                throw new IllegalArgumentException("\"" + name + "\" cannot be inside itself");
            }
            all.add(child);
        }
        children = List.copyOf(all);
        return this;
    }

    /** Removes the child of this name, with its actions and update cycles. Nothing happens if there is none. */
    public Part remove(String childName) {
        children =
                children.stream().filter(child -> !child.name.equals(childName)).toList();
        return this;
    }

    /** Removes all children but those named. */
    public Part clear(String... keep) {
        children = children.stream()
                .filter(child -> Arrays.asList(keep).contains(child.name))
                .toList();
        return this;
    }

    /** Runs when the player changes an input, slider or toggle, or clicks any other part. */
    public Part onAction(Consumer<? super Part> listener) {
        action = listener;
        return this;
    }

    /** Runs in every frame in which the part is shown, before it is drawn. */
    public Part onUpdate(Consumer<? super Part> cycle) {
        update = cycle;
        return this;
    }

    /** Puts it at a position that a handle can move. */
    public Part at(Placement position) {
        placement = position;
        return this;
    }

    /** Makes a container, text, image or custom part the handle that drags whatever is {@link #at} {@code target}. */
    public Part grabs(Placement target) {
        grabs = target;
        return this;
    }

    /** Runs when a drag by this handle ends. */
    public Part onRelease(Consumer<? super Part> listener) {
        release = listener;
        return this;
    }

    public String name() {
        return name;
    }

    public List<Part> children() {
        return children;
    }

    /** The first part of this name: itself, or else the nearest inside it. */
    public Optional<Part> find(String wanted) {
        return all().filter(part -> part.name.equals(wanted)).findFirst();
    }

    /** Where a handle has moved it, if it can be moved. */
    public Optional<Placement> placement() {
        return Optional.ofNullable(placement);
    }

    public String text() {
        return text;
    }

    public Part setText(String value) {
        text = value;
        return this;
    }

    public float number() {
        return number;
    }

    public Part setNumber(float value) {
        number = value;
        return this;
    }

    public boolean isOn() {
        return on;
    }

    public Part setOn(boolean value) {
        on = value;
        return this;
    }

    public Part setVisible(boolean value) {
        visible = value;
        return this;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Itself and all inside it, level by level. */
    Stream<Part> all() {
        List<Part> parts = new ArrayList<>(List.of(this));
        for (int i = 0; i < parts.size(); i++) parts.addAll(parts.get(i).children);
        return parts.stream();
    }
}
