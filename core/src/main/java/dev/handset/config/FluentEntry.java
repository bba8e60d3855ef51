package dev.handset.config;

import dev.handset.config.model.Setting;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Makes every declaring method return the entry's own class {@code S}, so that chains keep their type. */
public abstract sealed class FluentEntry<T, S extends Entry<T>> extends Entry<T>
        permits BoolEntry, NumberEntry, TextEntry, KeyEntry, ValueEntry {
    FluentEntry(Setting<T> setting) {
        super(setting);
    }

    @SuppressWarnings("unchecked") // each subclass names itself as S
    final S self() {
        return (S) this;
    }

    @Override
    public S label(String label) {
        super.label(label);
        return self();
    }

    @Override
    public S describe(String description) {
        super.describe(description);
        return self();
    }

    @Override
    public S markAdvanced() {
        super.markAdvanced();
        return self();
    }

    @Override
    public S unlist() {
        super.unlist();
        return self();
    }

    @Override
    public S dependsOn(Entry<Boolean> parent) {
        super.dependsOn(parent);
        return self();
    }

    @Override
    public <V> S dependsOn(Entry<V> parent, Predicate<? super V> condition) {
        super.dependsOn(parent, condition);
        return self();
    }

    @Override
    public S hideWhenDisabled() {
        super.hideWhenDisabled();
        return self();
    }

    @Override
    public S alias(String alias) {
        super.alias(alias);
        return self();
    }

    @Override
    public S share() {
        super.share();
        return self();
    }

    @Override
    public S requiresRestart() {
        super.requiresRestart();
        return self();
    }

    @Override
    public S hide() {
        super.hide();
        return self();
    }

    @Override
    public S control(Control control) {
        super.control(control);
        return self();
    }

    @Override
    public S formatter(Function<? super T, String> formatter) {
        super.formatter(formatter);
        return self();
    }

    @Override
    public S normalizer(UnaryOperator<T> normalizer) {
        super.normalizer(normalizer);
        return self();
    }

    @Override
    public S options(List<T> options) {
        super.options(options);
        return self();
    }

    @Override
    public S options(List<T> options, Function<? super T, String> label) {
        super.options(options, label);
        return self();
    }

    @Override
    public S formerly(String section, String key) {
        super.formerly(section, key);
        return self();
    }

    @Override
    public S formerly(String section, String key, UnaryOperator<String> convert) {
        super.formerly(section, key, convert);
        return self();
    }

    @Override
    public S converting(UnaryOperator<String> convert) {
        super.converting(convert);
        return self();
    }

    @Override
    public S followDefault() {
        super.followDefault();
        return self();
    }
}
