package dev.handset.routing;

import dev.handset.input.Input;
import dev.handset.routing.Letter.Kind;
import dev.handset.value.Key;

/** Decides at once whose each event is, the game's or the overlay's, and posts the overlay's. Under the gate's lock. */
final class Router implements Input {
    /** Ten steps of 0.1 add up to a little under 1. */
    private static final double WHOLE_NOTCH = 0.999;

    private static final int MAX_NOTCHES_AT_ONCE = 16;

    final HeldKeys keys = new HeldKeys();
    final Claims claims = new Claims();
    final Inbox inbox = new Inbox();

    /** Whether the game holds the cursor for mouse look. */
    boolean cursorGrabbed;

    /** Without one, its key is the game's. */
    boolean hasInspector = true;

    private final Bindings bindings;
    private boolean composing;
    private boolean showsComposition;
    private float x = Float.NaN;
    private float y = Float.NaN;

    /** How far the wheel has turned over the game since its last whole notch. */
    private double wheelTurn;

    Router(Bindings bindings) {
        this.bindings = bindings;
    }

    boolean takesMouse() {
        return claims.takesAll() || isDragging() || (!cursorGrabbed && claims.covers(x, y));
    }

    @Override
    public boolean key(Key key, boolean isDown) {
        if (isDown) keys.lastPressed = key;
        if (key == Key.NONE) return false;
        if (!isDown) return release(key);
        if (!keys.isDown(key)) {
            Stroke stroke = keys.stroke(key);
            keys.press(key, key.isMouse() ? pressButton(stroke) : pressKey(stroke));
        } else if (keys.isOurs(key) && !key.isMouse() && claims.takes(key, keys.modifiers(key))) {
            post(Kind.KEY_REPEAT, keys.stroke(key));
        }
        return keys.isOurs(key);
    }

    @Override
    public boolean character(int codePoint) {
        Key last = keys.lastPressed;
        if (!claims.takesKeyboard()) return keys.isOurs(last) || startCommand(codePoint);
        // A key that the game has been holding since before the phone opened goes on typing for the game.
        if (keys.isDown(last) && !keys.isOurs(last) && !last.isModifier()) return false;
        if (Character.isValidCodePoint(codePoint) && !Character.isISOControl(codePoint)) {
            inbox.add(Kind.CHARACTER, Key.NONE).codePoint = codePoint;
            inbox.urgent = true;
        }
        return true;
    }

    @Override
    public boolean pointer(double toX, double toY) {
        boolean hidden = !claims.takesAll() && cursorGrabbed;
        inbox.urgent |= claims.covers(x, y);
        x = hidden ? Float.NaN : (float) toX;
        y = hidden ? Float.NaN : (float) toY;
        if (claims.visible) inbox.move(x, y);
        inbox.urgent |= takesMouse();
        return claims.takesAll() || isDragging();
    }

    @Override
    public boolean wheel(double notches) {
        if (notches == 0 || !Double.isFinite(notches)) return takesMouse();
        Key direction = notches > 0 ? Key.WHEEL_UP : Key.WHEEL_DOWN;
        if (!takesMouse()) return turnOverGame(keys.stroke(direction), notches);
        Letter letter = inbox.add(Kind.WHEEL, direction);
        letter.modifiers = keys.modifiers(direction);
        letter.y = (float) notches;
        inbox.urgent = true;
        return true;
    }

    @Override
    public boolean wheelSideways(double notches) {
        if (notches == 0 || !Double.isFinite(notches) || !takesMouse()) return takesMouse();
        inbox.add(Kind.SIDEWAYS, Key.NONE).y = (float) notches;
        inbox.urgent = true;
        return true;
    }

    @Override
    public void composing(boolean active) {
        if (!active) composing("", 0);
        composing = active;
    }

    @Override
    public void composing(String unfinished, int caret) {
        composing = !unfinished.isEmpty();
        boolean shows = composing && claims.takesKeyboard();
        if (!shows && !showsComposition) return;
        showsComposition = shows;
        Letter letter = inbox.add(Kind.COMPOSITION, Key.NONE);
        letter.text = shows ? unfinished : "";
        letter.caret = caret;
        inbox.urgent = true;
    }

    @Override
    public void focusLost() {
        inbox.urgent |= isDragging() || bindings.holdsHotkeys();
        keys.letGo();
        composing(false);
        wheelTurn = 0;
        inbox.add(Kind.CANCEL, Key.NONE);
    }

    void setVisible(boolean visible) {
        if (claims.visible == visible) return;
        claims.visible = visible;
        if (!visible) inbox.add(Kind.CANCEL, Key.NONE);
        inbox.move(visible ? x : Float.NaN, visible ? y : Float.NaN);
    }

    /** The cursor is the game's again, so nothing is under it. */
    void hidePointerIfGrabbed() {
        if (!Float.isNaN(x) && cursorGrabbed && !claims.takesAll()) pointer(Double.NaN, Double.NaN);
    }

    private boolean isDragging() {
        return claims.visible && keys.isOurs(Key.MOUSE_LEFT);
    }

    private boolean pressKey(Stroke stroke) {
        if (!claims.takes(stroke.key(), stroke.modifiers())) return pressOverGame(stroke);
        post(Kind.KEY_DOWN, stroke);
        return true;
    }

    private boolean pressButton(Stroke stroke) {
        hidePointerIfGrabbed();
        if (takesMouse()) {
            inbox.add(Kind.BUTTON_DOWN, stroke);
            inbox.urgent = true;
            return true;
        }
        if (stroke.key() == Key.MOUSE_LEFT && claims.visible) {
            // A click on the game takes the focus from a text field. Made nowhere, it hits nothing that appears
            // meanwhile.
            inbox.move(Float.NaN, Float.NaN);
            inbox.add(Kind.BUTTON_DOWN, stroke);
            inbox.move(x, y);
            inbox.urgent |= claims.textFocused || !claims.keys.isEmpty();
        }
        return pressOverGame(stroke);
    }

    /** A touchpad turns the wheel in small steps; a binding fires once for each whole notch. */
    private boolean turnOverGame(Stroke stroke, double notches) {
        wheelTurn = (wheelTurn * notches < 0 ? 0 : wheelTurn) + notches;
        double whole = Math.floor(Math.abs(wheelTurn) + 1 - WHOLE_NOTCH);
        wheelTurn -= Math.copySign(Math.min(whole, Math.abs(wheelTurn)), wheelTurn);
        if (bindings.shortcut(stroke) != null) {
            return whole > 0 ? pressOverGame(stroke) : claims.visible && !bindings.suspended;
        }
        for (int i = 0; i < Math.min(whole, MAX_NOTCHES_AT_ONCE); i++) pressOverGame(stroke);
        return false;
    }

    /** Returns whether the key is Handset's own. A mod's hotkey also goes on to the game. */
    private boolean pressOverGame(Stroke stroke) {
        if (bindings.suspended) return false;
        Shortcut own = bindings.shortcut(stroke);
        if (own == null) {
            if (!bindings.hasHotkey(stroke)) return false;
            inbox.add(Kind.HOTKEY, stroke);
            inbox.urgent = true;
            return false;
        }
        // The phone may be the very thing that cannot be painted, so its key still shuts it.
        boolean shutsPhone = own == Shortcut.PHONE && claims.phoneOpen && claims.opening == 0;
        if (!claims.visible && !shutsPhone) return false;
        Letter letter = inbox.add(Kind.SHORTCUT, stroke);
        letter.shortcut = own;
        if (own != Shortcut.INSPECTOR) open(letter);
        inbox.urgent = true;
        return claims.visible && (own != Shortcut.INSPECTOR || hasInspector);
    }

    private boolean startCommand(int codePoint) {
        if (!claims.visible || bindings.suspended || !bindings.startsCommand(codePoint)) return false;
        open(inbox.add(Kind.SLASH, Key.NONE));
        inbox.urgent = true;
        return true;
    }

    /** The next event may come before the next frame, and is already the overlay's. */
    private void open(Letter letter) {
        letter.opens = true;
        claims.opening++;
    }

    private boolean release(Key key) {
        boolean wasDown = keys.isDown(key);
        boolean ours = keys.release(key);
        if (!wasDown) return ours;
        inbox.add(Kind.RELEASE, key);
        if (ours && key.isModifier() && key == keys.lastPressed) inbox.add(Kind.LONE_MODIFIER, keys.stroke(key));
        inbox.urgent |= ours || bindings.holdsHotkeys();
        return ours;
    }

    private void post(Kind kind, Stroke stroke) {
        if (stroke.key().isModifier() || composing) return;
        inbox.add(kind, stroke);
        inbox.urgent = true;
    }
}
