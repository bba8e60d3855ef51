package dev.handset.config.model;

import dev.handset.config.model.Wording.Condition;
import dev.handset.io.Name;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A setting or a button. Any thread. */
public abstract sealed class Row permits Setting, Button {
    public final Sheet sheet;
    public final Name name;

    /** The exported object that stands for it, once anyone has asked. Set under the row's lock. */
    public volatile @Nullable Object face;

    /** Its store's note of what the file says, or is to say, about it. */
    public volatile @Nullable Object origin;

    /** Set when its sheet no longer has it. */
    volatile boolean detached;

    Row(Sheet sheet, Name name) {
        this.sheet = sheet;
        this.name = name;
    }

    public abstract Wording wording();

    /** {@code change} may be tried more than once. */
    public abstract void reword(UnaryOperator<Wording> change);

    public boolean isDetached() {
        return detached;
    }

    public boolean has(Trait trait) {
        return wording().has(trait);
    }

    /** False while a setting that this depends on, directly or not, says so; one whose mod is gone has no say. */
    public boolean isEnabled() {
        List<Condition> conditions = wording().conditions();
        for (int i = 0; i < conditions.size(); i++) {
            Condition on = conditions.get(i);
            if (!on.parent().detached && !(isMet(on) && on.parent().isEnabled())) return false;
        }
        return !has(Trait.NEEDS_MOD);
    }

    /** @throws IllegalArgumentException if that would close a circle */
    public void dependOn(Condition condition) {
        if (condition.parent().leadsTo(this)) {
            throw new IllegalArgumentException(name + " would depend on itself, through " + condition.parent().name);
        }
        reword(wording -> wording.withCondition(condition));
    }

    @Override
    public String toString() {
        return sheet.id() + " " + name;
    }

    /** Tells whoever shows or indexes the row. */
    final void reworded(Wording before, Wording now) {
        if (before.has(Trait.UNLISTED) != now.has(Trait.UNLISTED)) sheet.reshaped();
        if (!before.readsAs(now)) sheet.reworded();
        sheet.hub.touch();
    }

    private boolean leadsTo(Row other) {
        return this == other
                || wording().conditions().stream().anyMatch(on -> on.parent().leadsTo(other));
    }

    private boolean isMet(Condition on) {
        try {
            return on.met().getAsBoolean();
        } catch (RuntimeException failure) {
            sheet.hub.loop.report("The condition of " + wording().label(), failure);
            reword(wording -> wording.withConditions(
                    wording.conditions().stream().filter(other -> other != on).toList()));
            return true;
        }
    }
}
