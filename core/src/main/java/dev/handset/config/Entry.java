package dev.handset.config;

import dev.handset.config.model.Declaration;
import dev.handset.config.model.Editor;
import dev.handset.config.model.Hooks;
import dev.handset.config.model.Resolved;
import dev.handset.config.model.Rules;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Steps;
import dev.handset.config.model.Trait;
import dev.handset.config.shown.Misread;
import dev.handset.config.shown.Norms;
import dev.handset.host.Subscription;
import dev.handset.io.Name;
import dev.handset.value.BadValueException;
import dev.handset.value.NumberType;
import dev.handset.value.ValueType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One setting: a typed value that comes from the highest {@link Layer} that has one.
 *
 * <p>Any thread may read and edit. Getters allocate nothing. The methods that return the entry itself declare it
 * further, in any order and at any time.
 */
public abstract sealed class Entry<T> extends Item permits FluentEntry {
    final Setting<T> setting;

    private volatile @Nullable Shown shown;
    private volatile @Nullable Described described;
    private volatile Control control = Control.AUTO;

    private record Shown(Resolved<?> value, Declaration<?> declaration, String text) {}

    private record Described(Declaration<?> declaration, Norms norms) {}

    Entry(Setting<T> setting) {
        super(setting);
        this.setting = setting;
    }

    @SuppressWarnings("unchecked") // it is made from that setting
    static <T> Entry<T> of(Setting<T> setting) {
        return (Entry<T>) Item.of(setting);
    }

    public ValueType<T> type() {
        return setting.declaration().type();
    }

    public T value() {
        return setting.resolved().value();
    }

    /** The value as its type writes it. */
    public String text() {
        return setting.resolved().text();
    }

    /** The value as the player should see it. Computed once for each value. */
    public String display() {
        Resolved<T> now = setting.resolved();
        Declaration<T> declared = setting.declaration();
        if (declared.type() instanceof NumberType<?> && declared.rules().formatter() == null) return now.text();
        Shown known = shown;
        if (known == null || known.value() != now || known.declaration() != declared) {
            known = new Shown(now, declared, show(declared, now));
            shown = known;
        }
        return known.text();
    }

    /** Where a file names no default, this is the value that it held when it was first read. */
    public T defaultValue() {
        return setting.declaration().defaultValue();
    }

    /**
     * The same object until the entry is declared further.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Norms norms() {
        Declaration<T> declared = setting.declaration();
        Described known = described;
        if (known == null || known.declaration() != declared) {
            described = known = new Described(declared, declared.norms());
        }
        return known.norms();
    }

    /**
     * The stored text that the value is not, if there is one.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public @Nullable Misread misread() {
        return setting.resolved().misread();
    }

    /**
     * Whether a {@link #reset} would do anything: it is not the default, or the mod's own file has text that does not count.
     *
     * @hidden
     */
    public boolean hasSomethingToReset() {
        var misread = misread();
        return !isDefault() || (misread != null && misread.source().isEmpty() && source().isEmpty());
    }

    public boolean isDefault() {
        return setting.resolved().isDefault();
    }

    /** The layer that the value comes from. */
    public Layer layer() {
        return layerOf(setting.resolved());
    }

    /** The name of the file or server that the value comes from; empty for the default. */
    public String source() {
        Resolved<T> now = setting.resolved();
        Resolved.Held<T> top = now.server() != null ? now.server() : now.override();
        if (top != null) return top.cover().source();
        return layerOf(now) == Layer.FILE && !setting.has(Trait.UNSAVED) ? setting.sheet.fileName : "";
    }

    /** What one layer holds, hidden or not; null if nothing valid. */
    public @Nullable T valueIn(Layer layer) {
        Resolved<T> now = setting.resolved();
        if (layer == Layer.DEFAULT) return defaultValue();
        if (layer == Layer.FILE) return now.own();
        Resolved.Held<T> held = layer == Layer.PACK ? now.pack() : layer == Layer.PLAYER ? now.player() : now.server();
        return held == null ? null : held.value();
    }

    /** Whether a server sets this and refuses edits. */
    public boolean locked() {
        return setting.isLocked();
    }

    /**
     * The player's edit. It takes effect at once and can be undone. It is saved to the mod's file or, if an override
     * covers the entry, to the player's overrides. If a server sets the entry it goes there as a request.
     *
     * @throws BadValueException if the value is invalid or the entry locked; nothing has changed then
     */
    public void set(T value) {
        editor().edit(setting, Objects.requireNonNull(value, "value"), null);
    }

    /** {@link #set} for typed text. */
    public void setText(String text) {
        editor().edit(setting, setting.declaration().parse(text), null);
    }

    /** {@link #setText(String)}, which runs {@code announce} between the {@link EditPhase}s DURING and AFTER. */
    public void setText(String text, Runnable announce) {
        editor().edit(setting, setting.declaration().parse(text), announce);
    }

    /**
     * The mod's own change, such as a remembered position. It is clamped and goes to the mod's file, beneath any
     * override or server. It cannot be undone and runs no edit hook.
     */
    public void store(T value) {
        editor().store(setting, Objects.requireNonNull(value, "value"));
    }

    /** {@link #set} to the default. */
    public void reset() {
        editor().reset(setting);
    }

    /** {@link #set} one step up or down: the next stop of a number, the next option, or the other side of a switch. */
    public void adjust(int direction) {
        if (direction != 0) set(Steps.next(setting.declaration(), value(), direction, control == Control.DIRECTIONAL));
    }

    /** Called with the new value after any change, from any layer, on the game's thread when it next pumps. */
    public Subscription onChange(Consumer<? super T> listener) {
        return setting.hooks().changes.add(listener);
    }

    /** Called after the player resets this entry, alone or with others, when the game next pumps. */
    public Subscription onReset(Runnable listener) {
        return setting.hooks().resets.add(value -> listener.run(), listener);
    }

    /** Called with the new value in the course of each edit by the player, on the thread that makes it. */
    public Subscription onEdit(EditPhase phase, Consumer<? super T> listener) {
        Hooks<T> hooks = setting.hooks();
        return switch (phase) {
            case BEFORE -> hooks.beforeEdit.add(listener);
            case DURING -> hooks.duringEdit.add(listener);
            case AFTER -> hooks.afterEdit.add(listener);
        };
    }

    public List<String> aliases() {
        return setting.wording().aliases();
    }

    /** Adds a chat command that reads and sets this entry. */
    public Entry<T> alias(String alias) {
        if (aliases().contains(alias)) return this;
        config().settings.aliased(this, alias);
        setting.reword(wording -> wording.withAlias(alias));
        return this;
    }

    public boolean shared() {
        return setting.has(Trait.SHARED);
    }

    /** Lets a server set this for its players. */
    public Entry<T> share() {
        mark(Trait.SHARED);
        return this;
    }

    public boolean restartRequired() {
        return setting.has(Trait.NEEDS_RESTART);
    }

    /** Tells the player that the mod reads this only when it starts. */
    public Entry<T> requiresRestart() {
        mark(Trait.NEEDS_RESTART);
        return this;
    }

    /** For state that is saved but is no setting: keeps this out of pages, search, undo, profiles and resets of many, also while the mod is off. */
    public Entry<T> hide() {
        setting.reword(wording -> wording.with(Trait.HIDDEN).with(Trait.UNLISTED));
        return this;
    }

    public Control control() {
        return control;
    }

    public Entry<T> control(Control control) {
        this.control = Objects.requireNonNull(control, "control");
        setting.sheet.hub.touch();
        return this;
    }

    /** The last one that was set. */
    public Optional<Function<? super T, String>> formatter() {
        return Optional.ofNullable(setting.declaration().rules().formatter());
    }

    /** Sets how {@link #display} shows a value. What is stored does not change. */
    public Entry<T> formatter(Function<? super T, String> formatter) {
        setting.restrict(rules -> rules.withFormatter(formatter));
        return this;
    }

    /** Passes each edit through a function, such as rounding to even, before it is checked, and after any earlier one. */
    public Entry<T> normalizer(UnaryOperator<T> normalizer) {
        setting.restrict(rules -> rules.withNormalizer(normalizer));
        return this;
    }

    /**
     * Allows these values only, of which the default must be one. Call it again whenever the list changes: a stored value
     * that it leaves out stays in the file, and counts again once it is listed.
     */
    public Entry<T> options(List<T> options) {
        setting.restrict(rules -> rules.withOptions(options, null));
        return this;
    }

    /** {@link #options(List)}, each with a label. */
    public Entry<T> options(List<T> options, Function<? super T, String> label) {
        Objects.requireNonNull(label, "label");
        setting.restrict(rules -> rules.withOptions(options, label));
        return this;
    }

    /**
     * Names a key that this entry had in an earlier version of its mod. If the file has no line for the entry yet, it gets
     * the value under that key; overrides and profiles that name that key count too. The old line stays, for a player who
     * goes back. Of several former keys the first that is there counts, so name the newest first.
     */
    public Entry<T> formerly(String section, String key) {
        return formerly(section, key, Rules.Former.SAME_TEXT);
    }

    /** {@link #formerly(String, String)} for a value whose text has changed too. {@code convert} may refuse by throwing. */
    public Entry<T> formerly(String section, String key, UnaryOperator<String> convert) {
        Rules.Former former = new Rules.Former(new Name(section, key), Objects.requireNonNull(convert, "convert"));
        setting.restrict(rules -> rules.withFormer(former));
        editor().inherit(setting, former);
        return this;
    }

    /**
     * Reads stored text that the type refuses through a function, such as an option's old name to its new one. It serves
     * the file, overrides and profiles, and changes none of them.
     */
    public Entry<T> converting(UnaryOperator<String> convert) {
        Objects.requireNonNull(convert, "convert");
        setting.restrict(rules -> rules.withConverter(convert));
        return this;
    }

    /** If the file holds the default of an earlier version of the mod, and the player chose no other, takes today's. */
    public Entry<T> followDefault() {
        mark(Trait.FOLLOWS_DEFAULT);
        editor().followDefault(setting);
        return this;
    }

    /** Gives subclasses the value for their primitive field. */
    void publish(T value) {}

    /** Changes the type beneath any options. */
    final void bound(UnaryOperator<ValueType<T>> change) {
        setting.redeclare(declared -> declared.with(setting.name, change.apply(declared.base()), declared.rules()));
    }

    private Editor editor() {
        return config().editor;
    }

    private Layer layerOf(Resolved<T> now) {
        if (now.server() != null) return Layer.SERVER;
        if (now.override() != null) return now.player() != null ? Layer.PLAYER : Layer.PACK;
        return now.isDefault() && !setting.has(Trait.NO_DEFAULT) ? Layer.DEFAULT : Layer.FILE;
    }

    private String show(Declaration<T> declared, Resolved<T> now) {
        try {
            return declared.show(now.value());
        } catch (RuntimeException failure) {
            setting.sheet.hub.loop.report("The formatter of " + label(), failure);
            return now.text();
        }
    }
}
