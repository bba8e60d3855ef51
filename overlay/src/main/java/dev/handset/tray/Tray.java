package dev.handset.tray;

import dev.handset.depot.Mods;
import dev.handset.desk.OverlaySettings;
import dev.handset.desk.SavedPlace;
import dev.handset.element.Align;
import dev.handset.element.Anchor;
import dev.handset.element.Response;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The stack of toasts, newest first. Dragging any of them moves it; in the lower half of the window it grows upwards. */
public final class Tray {
    private static final int MAX_SHOWN = 4;
    private static final int MAX_HISTORY = 100;
    private static final float WIDTH = 320;
    private static final float GAP = 8;

    private final Mods mods;
    private final Predicate<String> namesAMod;
    private final SavedPlace spot;
    private final List<Toast> shown = new ArrayList<>();
    private final List<Toast> history = new ArrayList<>();
    private long serial;
    private boolean unread;

    /** Whether a notice came or a toast was held, so that a rest before the next frame is no reading time. */
    private boolean interrupted;

    private boolean wasInterrupted;

    /** A title is styled only if it {@code namesAMod}, since any other may be what a player typed. */
    public Tray(Mods mods, OverlaySettings preferences, Predicate<String> namesAMod) {
        this.namesAMod = namesAMod;
        this.mods = mods;
        spot = preferences.spot("Tray", 0, 1);
    }

    public void add(Notice notice) {
        unread = true;
        interrupted = true;
        for (Toast toast : shown) {
            if (toast.absorb(notice)) return;
        }
        boolean folded = !history.isEmpty() && history.get(0).absorb(notice);
        if (!folded) history.add(0, new Toast(serial++, notice, mods, namesAMod));
        if (history.size() > MAX_HISTORY) history.remove(MAX_HISTORY);
        shown.add(0, history.get(0));
        if (shown.size() > MAX_SHOWN) shown.remove(MAX_SHOWN).presence = 0;
    }

    /** Newest first. */
    public List<Toast> history() {
        return history;
    }

    public boolean hasUnread() {
        return unread;
    }

    public void markRead() {
        unread = false;
    }

    public void draw(Ui ui) {
        for (int i = 0; i < history.size(); i++) history.get(i).dropRetiredButtons();
        for (int i = 0; i < shown.size(); i++) shown.get(i).dropRetiredButtons();
        if (shown.isEmpty()) return;
        wasInterrupted = interrupted;
        interrupted = false;
        boolean downwards = spot.placement().y() >= 0;
        try (Box tray =
                ui.layered().at(spot.placement()).width(WIDTH).height(44).panel("Tray")) {
            float distance = 0;
            for (int i = 0; i < shown.size(); i++) {
                Toast toast = shown.get(i);
                toast.presence = ui.frame().approach(toast.presence, toast.secondsLeft > 0);
                if (toast.presence == 0 && toast.secondsLeft <= 0) {
                    shown.remove(i--);
                } else {
                    distance += drawToast(ui, toast, distance, downwards);
                }
            }
        }
    }

    /** Returns the room that it takes. */
    private float drawToast(Ui ui, Toast toast, float distance, boolean downwards) {
        ui.key(toast.serial)
                .anchor(downwards ? Anchor.TOP : Anchor.BOTTOM)
                .unclamped()
                .size(1, Float.NaN);
        ui.opacity(Frame.ease(toast.presence)).fill(Channel.HEADER).corner(14).shadow(10);
        ui.mirrored().offset(0, toast.easeTowards(distance, ui.frame()) * (downwards ? -1 : 1));
        try (Box card = ui.padding(12).gap(10).align(Align.START).row()) {
            card.setOutline(Palette.hairline(card.theme()));
            spot.grabWith(card, toast.notice.text());
            if (Response.has(card.response(), Response.INSIDE | Response.HELD)) {
                interrupted = true;
            } else {
                toast.secondsLeft = ui.frame().countDown(toast.secondsLeft, wasInterrupted);
            }
            toast.draw(ui, 4);
            return card.height() == 0 ? 0 : card.height() + GAP;
        }
    }
}
