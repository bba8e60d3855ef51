package dev.handset.config;

import dev.handset.config.model.Button;
import dev.handset.config.model.Row;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Trait;
import dev.handset.config.model.Wording;
import dev.handset.language.Wordy;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row of a page. Any thread may call any method, and getters allocate nothing. */
public abstract sealed class Item permits Entry, Action {
    final Row row;

    private volatile @Nullable String keyInWords;

    Item(Row row) {
        this.row = row;
    }

    /** A row has one item for all its life. */
    static Item of(Row row) {
        if (row.face instanceof Item known) return known;
        synchronized (row) {
            if (row.face instanceof Item known) return known;
            Item made = row instanceof Setting<?> setting ? new ValueEntry<>(setting) : new Action((Button) row);
            row.face = made;
            return made;
        }
    }

    public Config config() {
        return Config.of(row.sheet);
    }

    public String section() {
        return row.name.section();
    }

    public String key() {
        return row.name.key();
    }

    /** The key, unless the mod gave another. */
    public String label() {
        return row.wording().label();
    }

    /**
     * Whether its name is only a key in a file that no mod binds.
     *
     * @hidden
     */
    public boolean isLabelledByKey() {
        return !row.sheet.isBound() && label().equals(key());
    }

    /**
     * The label, in words if it is only a key.
     *
     * @hidden
     */
    public String shownLabel() {
        if (!isLabelledByKey()) return label();
        String words = keyInWords;
        if (words == null) keyInWords = words = Wordy.of(key());
        return words;
    }

    /** Changes the label, at any time. */
    public Item label(String label) {
        if (!label.equals(label())) row.reword(wording -> wording.withLabel(label));
        return this;
    }

    /** Empty when there is none. */
    public String description() {
        return row.wording().description();
    }

    /** Changes the description, at any time. The first one is also the comment in the file. */
    public Item describe(String description) {
        if (!description.equals(description())) row.reword(wording -> wording.withDescription(description));
        return this;
    }

    public boolean advanced() {
        return row.has(Trait.ADVANCED);
    }

    /** Marks this as something that most players can leave alone. */
    public Item markAdvanced() {
        mark(Trait.ADVANCED);
        return this;
    }

    /** Keeps this off pages and out of search. Files, commands and profiles still reach it. */
    public Item unlist() {
        mark(Trait.UNLISTED);
        return this;
    }

    /**
     * False while a setting that this depends on, directly or not, says so; one whose mod is gone has no
     * say. The value can be set all the same. Also false for a file's entry that only its mod, which is off, can check.
     */
    public boolean enabled() {
        return row.isEnabled();
    }

    /** Enables this only while {@code parent} is on. */
    public Item dependsOn(Entry<Boolean> parent) {
        return dependsOn(parent, on -> on);
    }

    /**
     * Enables this only while the parent's value meets a condition, which is asked in every frame. The conditions on
     * several parents must all be met; another on the same parent replaces the first.
     */
    public <V> Item dependsOn(Entry<V> parent, Predicate<? super V> condition) {
        Objects.requireNonNull(condition, "condition");
        row.dependOn(new Wording.Condition(parent.row, () -> condition.test(parent.value())));
        return this;
    }

    /** Takes this off its page, instead of dimming it, while it is not {@link #enabled}. */
    public Item hideWhenDisabled() {
        mark(Trait.HIDES_WHEN_DISABLED);
        return this;
    }

    /** @hidden */
    public boolean hidesWhenDisabled() {
        return row.has(Trait.HIDES_WHEN_DISABLED);
    }

    @Override
    public String toString() {
        return row.toString();
    }

    final void mark(Trait trait) {
        if (!row.has(trait)) row.reword(wording -> wording.with(trait));
    }
}
