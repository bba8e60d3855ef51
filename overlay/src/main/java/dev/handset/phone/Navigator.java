package dev.handset.phone;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.desk.FailureGuard;
import dev.handset.desk.InstalledApp;
import dev.handset.desk.InstalledApps;
import dev.handset.host.Subscription;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stack of screens, and the slide from one to the next. The first screen is home and never leaves. */
final class Navigator {
    private static final float SLIDE = 28;
    private static final float READING_WIDTH = 640;

    /** {@code cameFrom} is the element that had the focus when the screen was opened. */
    private record Visit(Screen screen, FailureGuard guard, long cameFrom) {}

    private final Frame frame;
    private final InstalledApps apps;
    private final List<Visit> stack = new ArrayList<>();
    private @Nullable Mods followed;
    private @Nullable Subscription following;
    private float arrival = 1;
    private int direction;
    private long refocus;
    private boolean entering;

    Navigator(Frame frame, InstalledApps apps) {
        this.apps = apps;
        this.frame = frame;
    }

    /** Has the screens keep up with these mods while the phone is closed too, so that none holds on to an unloaded one. */
    void follow(Mods mods) {
        followed = mods;
    }

    Screen top() {
        return stack.get(stack.size() - 1).screen();
    }

    /** The one app on the stack, if there is one. */
    @Nullable
    InstalledApp app() {
        for (int i = 0; i < stack.size(); i++) {
            if (stack.get(i).screen() instanceof AppScreen screen) return screen.installed();
        }
        return null;
    }

    boolean isHome() {
        return stack.size() == 1;
    }

    void push(Screen screen) {
        stack.add(new Visit(screen, apps.guard(screen.title(), screen::draw), frame.focus()));
        startSlide(1);
        refocus = 0;
        entering = true;
        if (following != null || followed == null || isHome()) return;
        Depot handset = followed.handset();
        if (!handset.owner().unloaded()) following = handset.onUpdate("Phone", () -> drop(false));
    }

    void pop() {
        if (isHome()) return;
        Visit left = stack.remove(stack.size() - 1);
        left.screen().onLeave();
        refocus = left.cameFrom();
        entering = false;
        startSlide(-1);
        if (following != null && isHome()) {
            following.close();
            following = null;
        }
    }

    /** Goes back to a screen of this kind, and returns false if there is none. */
    boolean popTo(Class<? extends Screen> kind) {
        if (stack.stream().noneMatch(visit -> kind.isInstance(visit.screen()))) return false;
        while (!kind.isInstance(top())) pop();
        refocus = 0;
        return true;
    }

    /** Moves the keyboard's focus into the screen, from beside it. */
    void enterPage() {
        entering = true;
    }

    void goHome() {
        while (!isHome()) pop();
    }

    /** Leaves each stale screen, and those opened from it. */
    void dropStale() {
        drop(true);
    }

    private void drop(boolean staleToo) {
        for (int i = stack.size() - 1; i >= 0; i--) {
            Screen screen = stack.get(i).screen();
            boolean leaves = !screen.catchUp() || (staleToo && screen.isStale());
            while (leaves && stack.size() > i) pop();
        }
    }

    /** While it slides, the page is a layer of its own, so the motion repaints nothing. */
    void draw(Ui ui, boolean besidePane) {
        Visit visit = stack.get(stack.size() - 1);
        if (refocus != 0 && frame.isByKeyboard()) frame.setFocus(refocus);
        refocus = 0;
        arrival = frame.approach(arrival, true);
        float eased = Frame.ease(arrival);
        visit.screen().chooseBundles(ui);
        try (Box viewport = ui.weight(1).clip().panel("pages");
                Box page = ui.size(1, 1)
                        .maxWidth(visit.screen().isWide() ? Float.NaN : READING_WIDTH)
                        .opacity(eased)
                        .slide((1 - eased) * SLIDE * (viewport.isMirrored() ? -direction : direction), 0)
                        .column(visit.screen().title())) {
            if (entering && besidePane && frame.isByKeyboard()) page.requestFocus();
            entering = false;
            visit.guard().draw(ui);
        }
    }

    private void startSlide(int towards) {
        direction = towards;
        arrival = stack.size() == 1 && towards > 0 ? 1 : 0;
        frame.pauseInput();
    }
}
