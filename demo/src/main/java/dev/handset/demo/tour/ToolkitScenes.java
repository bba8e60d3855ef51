package dev.handset.demo.tour;

import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** The part of the tour that shows the kit, and the demo's three mods that are built with it. */
record ToolkitScenes(Mods mods, Harness player, Consumer<String> shoot) {
    /** Starts and ends on the home screen. */
    void play() {
        kit();
        loot();
        log();
        tags();
    }

    private void kit() {
        player.click(Role.BUTTON, "Kit").click("Field").hover("Sow").advance(Duration.ofMillis(300));
        shoot.accept("kit-menu-bar");
        player.click("Kale").click("Plots").hover("Spring");
        shoot.accept("kit-plots");
        player.click("Home").press(Key.O);
    }

    private void loot() {
        player.click(Role.BUTTON, "Loot").click("Price").click("Price");
        List<Widget> rows = player.widgets().stream()
                .filter(widget -> widget.role() == Role.ROW)
                .toList();
        player.click(Role.ROW, rows.get(2).label());
        shoot.accept("loot-table");
        player.press(Key.MOUSE_RIGHT).click("Equip");
        shoot.accept("loot-context-menu");
        player.click(Role.MENU_ITEM, "Belt");
        hold(rows.get(4), player.find("Right hand"));
        shoot.accept("loot-drag");
        letGo();
    }

    private void log() {
        player.click(Role.BUTTON, "Log").enter("Notes", "Buy rye from the miller.");
        mods.notify(Notice.error("The sluice is stuck."));
        for (int i = 1; i <= 20; i++) {
            mods.notify(Notice.info("The bell strikes " + i).withKey("bell"));
        }
        mods.notify(Notice.warning("The well is running low."));
        mods.notify(Notice.success("The rye is ground."));
        player.advance(Tour.TOASTS_GONE)
                .advance(Tour.TOASTS_GONE)
                .drag(
                        player.widgets().stream()
                                .map(Widget::label)
                                .filter(label -> label.endsWith("strikes 18"))
                                .findFirst()
                                .orElseThrow(),
                        20,
                        36);
        shoot.accept("log-console");
        hold(player.find(Role.HANDLE, "Log"), player.find(Role.HANDLE, "Loot"));
        letGo();
        shoot.accept("docked-panels");
        for (String panel : List.of("Log", "Loot")) player.click(Role.BUTTON, panel);
    }

    private void tags() {
        player.click(Role.BUTTON, "Entities")
                .click("Villagers")
                .press(Key.ENTER)
                .press(Key.DOWN)
                .press(Key.DOWN);
        shoot.accept("name-tags-and-tree");
        player.click(Role.BUTTON, "Entities").press(Key.O);
    }

    /** Drags one widget onto another, and keeps the button down. */
    private void hold(Widget from, Widget to) {
        player.input().pointer(from.centerX(), from.centerY());
        player.input().key(Key.MOUSE_LEFT, true);
        player.settle().input().pointer(from.centerX() + 12, from.centerY() - 12);
        player.settle().input().pointer(to.centerX(), to.centerY());
        player.settle();
    }

    private void letGo() {
        player.input().key(Key.MOUSE_LEFT, false);
        player.settle();
    }
}
