package dev.handset.shell;

import dev.handset.chat.Chat;
import dev.handset.depot.Mods;
import dev.handset.desk.Desk;
import dev.handset.desk.Dock;
import dev.handset.desk.Preferences;
import dev.handset.engine.Engine;
import dev.handset.engine.Spec;
import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.input.Input;
import dev.handset.input.Platform;
import dev.handset.phone.Phone;
import dev.handset.phone.PhoneContext;
import dev.handset.text.Fonts;
import dev.handset.theme.Themes;
import dev.handset.tray.Tray;
import dev.handset.ui.Ui;
import java.time.Clock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The whole overlay but its pixels: one frame goes from input to a scene of draw lists. It belongs to one thread. */
public final class Shell implements AutoCloseable {
    /** A window of this height has scale 1; a taller one is scaled up with it. */
    private static final float REFERENCE_HEIGHT = 1080;

    /** The automatic scale shrinks until the window is this many units tall, so that a page fits a small one. */
    private static final float LEAST_AUTOMATIC_UNITS = 780;

    /** No setting makes the window fewer units than this, which is the least that the phone can be used in. */
    private static final float LEAST_UNITS = 340;

    public final Engine engine;
    public final Hooks hooks;
    public final Phone phone;
    public final Chat chat;
    public final Desk desk;

    /** The time of frames, in nanoseconds. A harness replaces it. */
    public LongSupplier nanos = System::nanoTime;

    /** What the inspector's key does. */
    public Runnable inspectorToggle;

    private final Thread thread = Thread.currentThread();
    private final Mods mods;
    private final Platform platform;
    private final Preferences preferences;
    private final Themes themes;
    private final Strings strings;
    private final Ui ui;
    private final Dock dock;
    private final Tray tray;
    private final Shortcuts shortcuts;
    private final Router router;
    private final Subscription notices;
    private @Nullable InputTap tap;
    private float playerScale;
    private boolean cursorNeeded;
    private boolean groupingEdits;
    private boolean inFrame;
    private boolean closed;

    public Shell(Mods mods, Platform platform, Clock clock) {
        this.mods = mods;
        this.platform = platform;
        themes = Themes.of(mods);
        preferences = Preferences.of(mods);
        strings = new Strings(mods, preferences);
        hooks = new Hooks(mods, platform, preferences, strings);
        engine = new Engine(new Fonts(mods.disk()::execute), hooks, themes.current());
        Spec window = engine.tree.root.spec;
        window.padLeft = window.padTop = window.padRight = window.padBottom = Desk.MARGIN;
        ui = new Ui(engine);
        desk = new Desk(mods, engine, preferences);
        dock = new Dock(desk, preferences);
        tray = new Tray(engine, preferences);
        chat = new Chat(engine, mods.commands(), hooks::sendChat);
        phone = new Phone(new PhoneContext(mods, engine, preferences, desk, dock, tray, strings::languages), clock);
        shortcuts = new Shortcuts(this, engine, preferences, mods.settings());
        router = new Router(this, engine, platform, shortcuts);
        notices = mods.onNotice(tray::add);
        inspectorToggle = () -> mods.notify(Notice.info("The inspector needs a window."));
    }

    /** Pumps the mods, and builds the scene unless the window has no area. Returns whether it built one. */
    public boolean frame(int width, int height) {
        requireUsable();
        if (inFrame) throw new IllegalStateException("The overlay cannot render from inside its own frame");
        inFrame = true;
        try {
            long now = nanos.getAsLong();
            mods.pump(now);
            if (width <= 0 || height <= 0 || closed) return false;
            build(width, height, now);
            return true;
        } finally {
            inFrame = false;
        }
    }

    public Input input() {
        return tap == null ? router : tap;
    }

    /** Puts {@code first} ahead of the overlay's own input, to which it passes what it leaves. */
    public void tapInput(InputTap first) {
        tap = first;
    }

    public boolean wantsKeyboard() {
        return router.wantsKeyboard() || (tap != null && tap.wantsKeyboard());
    }

    public boolean wantsMouse() {
        return router.wantsMouse() || (tap != null && tap.wantsMouse());
    }

    public void setPhoneOpen(boolean open) {
        phone.setOpen(open);
        syncCursor();
    }

    public void openChat(String text) {
        chat.open(text);
        syncCursor();
    }

    /** Fails with the reason if this is the wrong thread, or the overlay is closed. */
    public void requireUsable() {
        if (Thread.currentThread() != thread) {
            throw new IllegalStateException("The overlay belongs to the thread \"" + thread.getName()
                    + "\", which made it, and was called from \""
                    + Thread.currentThread().getName() + "\"");
        }
        if (closed) throw new IllegalStateException("The overlay has been closed");
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        if (closed) return;
        requireUsable();
        phone.goHome();
        groupEdits(false);
        if (cursorNeeded) platform.needCursor(false);
        notices.close();
        closed = true;
    }

    /** Whether the overlay has all input. */
    boolean isModal() {
        return phone.isOpen() || chat.isOpen() || engine.focus.modal() != null;
    }

    void toggleInspector() {
        inspectorToggle.run();
        syncCursor();
    }

    private void build(int width, int height, long now) {
        strings.refresh();
        router.hidePointerIfGrabbed();
        // A scale slider must not move under the pointer that drags it.
        if (!engine.pointer.isDown()) playerScale = preferences.scale.get();
        float automatic =
                Math.min(Math.max(platform.contentScale(), height / REFERENCE_HEIGHT), height / LEAST_AUTOMATIC_UNITS);
        float scale = Math.min(automatic * playerScale, Math.min(width, height) / LEAST_UNITS);
        engine.motion = preferences.motion.get();
        engine.begin(width, height, scale, themes.current(), now);
        if (engine.pointer.isDown()) groupEdits(true);
        try {
            shortcuts.run(engine.keystrokes(null));
            desk.update(phone.element());
            desk.drawHuds(ui);
            if (dock.draw(ui, phone.isOpen())) phone.setOpen(!phone.isOpen());
            desk.drawPanels(ui, true);
            phone.draw(ui, height / automatic);
            desk.drawPanels(ui, false);
            chat.draw(ui);
            tray.draw(ui);
            if (engine.takeBack()) phone.back();
        } catch (RuntimeException failure) {
            hooks.report("Handset", failure);
            engine.tree.lowerFloor(engine.tree.root, false);
        }
        engine.end();
        if (!engine.pointer.isDown()) groupEdits(false);
        syncCursor();
    }

    /** All that one drag changes is one undo step. */
    private void groupEdits(boolean group) {
        if (group == groupingEdits) return;
        groupingEdits = group;
        if (group) {
            mods.settings().history().beginGroup();
        } else {
            mods.settings().history().endGroup();
        }
    }

    private void syncCursor() {
        boolean needed = isModal() || (tap != null && tap.wantsMouse());
        if (closed || cursorNeeded == needed) return;
        cursorNeeded = needed;
        platform.needCursor(cursorNeeded);
    }
}
