package dev.handset.config;

import dev.handset.io.Name;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row of a page. Any thread may call any method, and getters allocate nothing. */
public abstract sealed class Item permits Entry, Action {
    private record Dependency(Entry<?> parent, BooleanSupplier met) {}

    final Config config;
    final Name name;
    /** What a file said about this item, if a file declared it. While that stays equal, a reload keeps the item. */
    @Nullable
    Object origin;

    volatile boolean listed = true;
    /** Set when its config no longer has it. */
    volatile boolean detached;

    volatile Search.@Nullable Words words;

    private volatile String label;
    private volatile String description = "";
    private volatile boolean advanced;
    private volatile @Nullable Dependency dependency;

    Item(Config config, Name name) {
        this.config = config;
        this.name = name;
        label = name.key().isEmpty() ? name.section() : name.key();
    }

    public Config config() {
        return config;
    }

    public String section() {
        return name.section();
    }

    public String key() {
        return name.key();
    }

    /** The key, unless the mod gave another. */
    public String label() {
        return label;
    }

    /** Changes the label, at any time. */
    public Item label(String label) {
        if (label.equals(this.label)) return this;
        this.label = label;
        reworded();
        return this;
    }

    /** Empty when there is none. */
    public String description() {
        return description;
    }

    /** Changes the description, at any time. The first one is also the comment in a new file. */
    public Item describe(String description) {
        if (description.equals(this.description)) return this;
        boolean first = this.description.isEmpty();
        this.description = description;
        reworded();
        if (first && this instanceof Entry<?> entry) config.declare(entry);
        return this;
    }

    public boolean advanced() {
        return advanced;
    }

    /** Marks this as something that most players can leave alone. */
    public Item markAdvanced() {
        advanced = true;
        config.settings.touch();
        return this;
    }

    /** Keeps this off pages and out of search. Files, commands and profiles still reach it. */
    public Item unlist() {
        listed = false;
        config.restructured();
        return this;
    }

    /**
     * False while a setting that this depends on, directly or not, says so; one whose mod is gone has no
     * say. The value can be set all the same.
     */
    public boolean enabled() {
        Dependency on = dependency;
        if (on == null || on.parent().detached) return true;
        try {
            return on.met().getAsBoolean() && on.parent().enabled();
        } catch (RuntimeException failure) {
            config.settings.loop.report("The condition of " + label, failure);
            dependency = null;
            return true;
        }
    }

    /** Enables this only while {@code parent} is on. */
    public Item dependsOn(Entry<Boolean> parent) {
        return dependsOn(parent, on -> on);
    }

    /** Enables this only while the parent's value meets a condition, which is asked in every frame. */
    public <V> Item dependsOn(Entry<V> parent, Predicate<? super V> condition) {
        Objects.requireNonNull(condition, "condition");
        for (Item up = parent; up != null; up = up.parent()) {
            if (up == this) {
                throw new IllegalArgumentException(name + " would depend on itself, through " + parent.name);
            }
        }
        dependency = new Dependency(parent, () -> condition.test(parent.value()));
        config.settings.touch();
        return this;
    }

    @Override
    public String toString() {
        return config.id() + " " + name;
    }

    private @Nullable Item parent() {
        Dependency on = dependency;
        return on == null ? null : on.parent();
    }

    private void reworded() {
        words = null;
        config.settings.touch();
    }
}
