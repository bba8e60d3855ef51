package dev.handset.config;

import dev.handset.config.model.Button;
import dev.handset.host.Subscription;
import dev.handset.loop.Listeners;
import java.util.function.Predicate;

/** A row with a button. It stores nothing. */
public final class Action extends Item {
    private final Listeners<Action> listeners = new Listeners<>();
    private final Button button;

    Action(Button button) {
        super(button);
        this.button = button;
    }

    public String buttonLabel() {
        return button.caption();
    }

    /** Changes the text on the button, at any time. */
    public Action buttonLabel(String text) {
        button.setCaption(text);
        return this;
    }

    /** The event that an SPCM description names for this button; empty for a button made in code. */
    public String event() {
        return button.event;
    }

    public Subscription onRun(Runnable listener) {
        return listeners.add(action -> listener.run(), listener);
    }

    /** Presses the button, on the calling thread, unless it is disabled. A listener that throws is reported. */
    public void run() {
        if (button.isDetached() || !enabled()) return;
        listeners.fire(button.sheet.hub.loop, "The button " + label(), this);
        if (!button.event.isEmpty()) config().settings.pressed(this);
    }

    @Override
    public Action label(String label) {
        super.label(label);
        return this;
    }

    @Override
    public Action describe(String description) {
        super.describe(description);
        return this;
    }

    @Override
    public Action markAdvanced() {
        super.markAdvanced();
        return this;
    }

    @Override
    public Action unlist() {
        super.unlist();
        return this;
    }

    @Override
    public Action hideWhenDisabled() {
        super.hideWhenDisabled();
        return this;
    }

    @Override
    public Action dependsOn(Entry<Boolean> parent) {
        super.dependsOn(parent);
        return this;
    }

    @Override
    public <V> Action dependsOn(Entry<V> parent, Predicate<? super V> condition) {
        super.dependsOn(parent, condition);
        return this;
    }
}
