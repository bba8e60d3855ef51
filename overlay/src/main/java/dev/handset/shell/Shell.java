package dev.handset.shell;

import dev.handset.chat.Chat;
import dev.handset.depot.Mods;
import dev.handset.desk.Chores;
import dev.handset.desk.HudIcons;
import dev.handset.desk.InstalledApps;
import dev.handset.desk.OverlaySettings;
import dev.handset.draw.Rect;
import dev.handset.element.Cursor;
import dev.handset.element.Font;
import dev.handset.element.Keystrokes;
import dev.handset.engine.Engine;
import dev.handset.font.Fonts;
import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.input.InputOptions;
import dev.handset.input.Platform;
import dev.handset.language.Phrase;
import dev.handset.phone.Phone;
import dev.handset.phone.PhoneContext;
import dev.handset.routing.Bindings;
import dev.handset.routing.Gate;
import dev.handset.routing.InputTap;
import dev.handset.theme.Themes;
import dev.handset.tray.Tray;
import dev.handset.ui.Ui;
import dev.handset.widgets.Ghost;
import dev.handset.widgets.StandardWidgets;
import dev.handset.widgets.Surroundings;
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
    public final HostServices hooks;
    public final Phone phone;
    public final Chat chat;
    public final InstalledApps desk;
    public final OverlaySettings preferences;
    public final Bindings bindings;
    public final Gate gate;
    public final FrameRequests frames;

    /** The time of frames, in nanoseconds. A harness replaces it. */
    public LongSupplier nanos = System::nanoTime;

    /** What the inspector's key does. */
    public Runnable inspectorToggle;

    private final Thread thread = Thread.currentThread();
    public final Chores chores;

    private final Mods mods;
    private final Platform platform;
    private final Themes themes;
    private final PhoneTexts strings;
    private final Ui ui;
    private final HudIcons dock;
    private final Tray tray;
    private final GlobalKeys shortcuts;
    private final Subscription notices;
    private final Rect placedCaret = new Rect();
    private @Nullable InputTap tap;
    private @Nullable Cursor cursor;
    private long fontsRevision = -1;
    private float playerScale;
    private boolean cursorNeeded;
    private boolean groupingEdits;
    private boolean inFrame;
    private boolean buildFailed;
    private volatile boolean closed;

    /** What the last frame began with. */
    private volatile long shownSettings;

    private volatile long shownApps;

    public Shell(Mods mods, Platform platform, Clock clock) {
        this(mods, platform, InputOptions.DEFAULT, clock);
    }

    public Shell(Mods mods, Platform platform, InputOptions options, Clock clock) {
        this.mods = mods;
        this.platform = platform;
        themes = Themes.of(mods);
        chores = Chores.of(mods);
        preferences = OverlaySettings.of(mods, options);
        strings = new PhoneTexts(mods, preferences);
        hooks = new HostServices(mods, platform, preferences, strings);
        engine = new Engine(new Fonts(), hooks, themes.current());
        float margin = InstalledApps.MARGIN;
        engine.tree.root.spec.givePadding(margin, margin, margin, margin);
        ui = new Ui(engine, new StandardWidgets());
        Surroundings.install(ui, mods);
        desk = new InstalledApps(mods, engine, ui.frame(), preferences);
        dock = new HudIcons(desk, preferences);
        tray = new Tray(mods, preferences, this::namesAMod);
        chat = new Chat(ui.frame(), mods.commands(), hooks::sendChat);
        phone = new Phone(
                new PhoneContext(
                        mods, ui.frame(), preferences, desk, dock, tray, strings::languages, this::leavePhoneForChat),
                clock);
        bindings = new Bindings(preferences, mods.settings());
        frames = new FrameRequests(mods.loop(), mods.disk(), this::isOutdated);
        shortcuts = new GlobalKeys(this);
        gate = new Gate(engine, platform, bindings, shortcuts);
        notices = mods.onNotice(tray::add);
        inspectorToggle = () -> mods.notify(Notice.saying(Notice.Level.INFO, Phrase.of("notice.noInspector")));
    }

    /** Pumps the mods, and builds the scene unless the window has no area. Returns whether it built one. */
    public boolean frame(int width, int height) {
        requireIdle();
        inFrame = true;
        try {
            frames.beginFrame();
            gate.receive();
            long now = nanos.getAsLong();
            mods.pump(now);
            if (width <= 0 || height <= 0 || closed) return false;
            if (width != engine.scene.width() || height != engine.scene.height()) frames.stir();
            shownSettings = mods.settings().revision();
            build(width, height, now);
            frames.rest(engine.isBusy(), Math.min(mods.loop().restNanos(), (long) (engine.restSeconds() * 1e9)));
            return true;
        } finally {
            inFrame = false;
        }
    }

    /** Puts {@code first} ahead of the overlay's own input. Unless it {@code canOpen}, its key also goes to the game. */
    public void tapInput(InputTap first, boolean canOpen) {
        tap = first;
        gate.setTap(first, canOpen);
    }

    public void setPhoneOpen(boolean open) {
        if (phone.isOpen() != open) frames.stir();
        phone.setOpen(open);
        publish();
    }

    /** Shows a notice on this overlay alone. */
    public void toast(Notice notice) {
        tray.add(notice);
        frames.stir();
    }

    /** Says whether the last frame reached the player. While none does, the game has all input, and its cursor. */
    public void setPainted(boolean painted) {
        boolean visible = painted && !buildFailed;
        if (closed || visible == gate.isVisible()) return;
        gate.setVisible(visible);
        publish();
    }

    /** Shuts what is open and claims nothing, as frames now go to another overlay. Handset's own keys still work. */
    public void withdraw() {
        phone.setOpen(false);
        chat.close();
        gate.withdraw();
        bindings.releaseHotkeys();
        needCursor(false);
        setCursor(null);
    }

    /** In place of a frame, after {@link #withdraw}. Returns whether the player has opened something. */
    public boolean standBy() {
        frames.beginFrame();
        gate.receive();
        return cursorNeeded;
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

    /** As {@link #requireUsable}, and also fails inside a frame. */
    public void requireIdle() {
        requireUsable();
        if (inFrame) throw new IllegalStateException("The overlay cannot render from inside its own frame");
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        if (closed) return;
        requireUsable();
        bindings.releaseHotkeys();
        if (closed) return;
        phone.goHome();
        needCursor(false);
        setCursor(null);
        abandon();
    }

    /** Closes it from another thread, once its own has stopped drawing. */
    public void abandon() {
        groupEdits(false);
        notices.close();
        frames.close();
        gate.close();
        if (bindings.holdsHotkeys()) mods.post(bindings::releaseHotkeys);
        engine.fonts.close();
        engine.shared.clear();
        closed = true;
    }

    /** The game takes events but draws no frame, so what is open cannot be seen and would hold its input for good. */
    void giveUp() {
        engine.input.clear();
        withdraw();
        mods.loop().warnOnce(Phrase.of("notice.menuShut"));
    }

    /** Tells the input, and the cursor, what is open now. */
    void publish() {
        if (closed) return;
        boolean modal = phone.isOpen() || chat.isOpen() || engine.focus.modal() != null;
        gate.publish(phone.isOpen(), modal);
        needCursor(gate.isVisible() && (modal || (tap != null && tap.wantsMouse())));
        setCursor(gate.isVisible() && (tap == null || !tap.wantsMouse()) ? engine.pointer.cursor() : null);
    }

    private void leavePhoneForChat(String line) {
        phone.setOpen(false);
        chat.open(line);
    }

    private boolean isOutdated() {
        return mods.loop().hasWork()
                || shownSettings != mods.settings().revision()
                || shownApps != desk.openApps()
                || engine.fonts.hasNews();
    }

    private void build(int width, int height, long now) {
        strings.refresh();
        refreshFonts();
        engine.rightToLeft = strings.isRightToLeft();
        // A scale slider must not move under the pointer that drags it.
        if (!engine.pointer.isDown()) playerScale = preferences.scale.get();
        float automatic =
                Math.min(Math.max(platform.contentScale(), height / REFERENCE_HEIGHT), height / LEAST_AUTOMATIC_UNITS);
        float scale = Math.min(automatic * playerScale, Math.min(width, height) / LEAST_UNITS);
        engine.motion = preferences.motion.get();
        engine.heldModifiers = gate.modifiers();
        engine.begin(width, height, scale, themes.current(), now);
        if (engine.pointer.isDown()) groupEdits(true);
        buildFailed = false;
        try {
            Keystrokes keys = engine.keystrokes(null);
            shortcuts.run(keys);
            desk.update(phone.element());
            shownApps = desk.openApps();
            desk.drawHuds(ui);
            if (dock.draw(ui, phone.isOpen())) phone.setOpen(!phone.isOpen());
            desk.drawPanels(ui, true);
            phone.draw(ui, height / automatic);
            desk.drawPanels(ui, false);
            chat.draw(ui);
            tray.draw(ui);
            if (engine.drag.payload() != null && engine.drag.label.length() > 0) Ghost.draw(ui, engine.drag.label);
            shortcuts.runCommands(keys);
            if (engine.takeBack()) phone.back();
        } catch (RuntimeException failure) {
            buildFailed = true;
            hooks.report("Handset", failure);
            engine.tree.lowerFloor(engine.tree.root, false);
        }
        engine.end();
        if (!engine.pointer.isDown()) groupEdits(false);
        gate.publishTargets();
        placeCaret(engine.composition.caretBox);
        publish();
    }

    private boolean namesAMod(String text) {
        return mods.depots().stream()
                .anyMatch(depot -> strings.get(depot.name(), depot).equals(text));
    }

    private void refreshFonts() {
        engine.fonts.setLanguage(strings.language());
        if (fontsRevision == mods.revision()) return;
        fontsRevision = mods.revision();
        engine.fonts.setExtras(mods.depots().stream()
                .flatMap(depot -> depot.contributions(Font.class).stream())
                .map(Font::family)
                .toList());
    }

    private void placeCaret(Rect caret) {
        if (caret.sameAs(placedCaret)) return;
        placedCaret.set(caret);
        platform.placeCaret(caret.left, caret.top, caret.width(), caret.height());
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

    private void setCursor(@Nullable Cursor shape) {
        if (cursor == shape) return;
        cursor = shape;
        platform.setCursor(shape);
    }

    private void needCursor(boolean needed) {
        if (cursorNeeded == needed) return;
        cursorNeeded = needed;
        platform.needCursor(cursorNeeded);
    }
}
