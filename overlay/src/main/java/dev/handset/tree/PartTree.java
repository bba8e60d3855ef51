package dev.handset.tree;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.ui.Ui;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** An app's content as a tree of parts, with its prefabs and its state. Pass it to {@code App} as the body. Game's thread. */
public final class PartTree implements Consumer<Ui> {
    private static final List<Class<?>> KINDS = List.of(List.class, Set.class, Map.class, Queue.class);

    private final Map<String, Function<String, Part>> prefabs = new HashMap<>();
    private final Map<String, Object> state = new HashMap<>();
    private final List<Consumer<? super PartTree>> builders = new ArrayList<>();
    private Map<String, Function<String, Part>> filePrefabs = Map.of();
    private Part root;
    private Part replaced;
    private boolean built;

    private PartTree(Part root) {
        this.root = root;
        replaced = root;
    }

    public static PartTree of(Part root) {
        return new PartTree(root);
    }

    /**
     * Reads a JSON file now, and again whenever it is saved, until the depot is unloaded. What the player has entered is
     * kept by name. A save with a mistake is reported to the player, and the last good tree stays.
     *
     * @throws BadFileException if the file is missing or wrong now
     */
    public static PartTree load(Mods mods, Depot depot, Path file) {
        TreeFile first = TreeFile.read(file);
        PartTree tree = new PartTree(first.root());
        tree.filePrefabs = first.prefabs();
        depot.own(mods.disk().watch(file, changed -> {
            try {
                TreeFile next = TreeFile.read(file);
                mods.post(() -> tree.replace(next));
            } catch (BadFileException mistake) {
                depot.notify(Notice.error(String.valueOf(mistake.getMessage())));
            }
        }));
        return tree;
    }

    public Part root() {
        return root;
    }

    /**
     * The part of this name that is nearest the root.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Part get(String name) {
        return root.find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no part \"" + name + "\" among "
                        + root.all().limit(40).toList()));
    }

    /** Defines a blueprint: a function that makes a new part of the given name. */
    public PartTree prefab(String name, Function<String, Part> blueprint) {
        prefabs.put(name, blueprint);
        return this;
    }

    /**
     * Makes a part from a prefab, defined in code or in the file, adds it to {@code parent} and returns it.
     *
     * @throws IllegalArgumentException if there is no such prefab or parent
     */
    public Part spawn(String prefab, String parent, String name) {
        Function<String, Part> blueprint = prefabs.getOrDefault(prefab, filePrefabs.get(prefab));
        if (blueprint == null) {
            TreeSet<String> known = new TreeSet<>(prefabs.keySet());
            known.addAll(filePrefabs.keySet());
            throw new IllegalArgumentException("there is no prefab \"" + prefab + "\" among " + known);
        }
        Part made = blueprint.apply(name);
        get(parent).add(made);
        return made;
    }

    /** Runs before the tree is first drawn, and again after each reload: the place to attach actions to a file's parts. */
    public PartTree onBuilt(Consumer<? super PartTree> builder) {
        builders.add(builder);
        if (built) builder.accept(this);
        return this;
    }

    /**
     * A value that the app keeps by name, across reloads; {@code fallback} if none of its kind is there. All lists are of
     * one kind, as are all sets, maps and the subtypes of a type of your own, so take the result as that common type.
     */
    @SuppressWarnings("unchecked") // Checked against the fallback's kind.
    public <T> T state(String key, T fallback) {
        Object value = state.get(key);
        return value != null && isOfKind(value, fallback.getClass()) ? (T) value : fallback;
    }

    public PartTree setState(String key, Object value) {
        state.put(key, value);
        return this;
    }

    /** Draws the tree in the open element. */
    @Override
    public void accept(Ui ui) {
        if (!built) build();
        PartView.draw(ui, root);
    }

    private static boolean isOfKind(Object value, Class<?> type) {
        if (type.isInstance(value)) return true;
        for (int i = 0; i < KINDS.size(); i++) {
            if (KINDS.get(i).isAssignableFrom(type) && KINDS.get(i).isInstance(value)) return true;
        }
        // Code cannot name the class of a lambda, only what it implements.
        boolean nameless = type.isSynthetic() || type.isAnonymousClass();
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(above ->
                        above != Object.class && (nameless || !above.getName().startsWith("java.")))
                .anyMatch(above -> isOfKind(value, above));
    }

    private void build() {
        for (Consumer<? super PartTree> builder : List.copyOf(builders)) builder.accept(this);
        if (replaced != root) {
            root.all().forEach(part -> replaced.find(part.name()).ifPresent(old -> inherit(part, old)));
        }
        replaced = root;
        built = true;
    }

    private void replace(TreeFile next) {
        root = next.root();
        filePrefabs = next.prefabs();
        built = false;
    }

    private static void inherit(Part part, Part old) {
        if (part.kind != old.kind) return;
        if (part.kind == Part.Kind.INPUT) part.text = old.text;
        part.number = Math.max(part.min, Math.min(part.max, old.number));
        part.on = old.on;
    }
}
