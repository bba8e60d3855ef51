package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.kit.Menu;
import dev.handset.kit.Tooltip;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MenusTest extends OverlayFixture {
    private static final KeyChord SAVE = KeyChord.of(Key.S, Key.LEFT_CONTROL);
    private static final KeyChord PRINT = KeyChord.of(Key.P, Key.LEFT_CONTROL);
    private static final KeyChord DELETE = KeyChord.of(Key.DELETE);

    private final List<String> chosen = new ArrayList<>();
    private final List<String> loot = new ArrayList<>(List.of("Axe", "Bow", "Cup"));
    private boolean wrap;
    private boolean asking;
    private String note = "";

    private void draw(Ui ui) {
        try (Menu bar = Menu.bar(ui, "Main")) {
            try (Menu file = bar.menu("File")) {
                offer(file.shortcut(SAVE), "Save");
                offer(file.shortcut(PRINT).disabled(true), "Print");
                try (Menu recent = file.menu("Recent")) {
                    for (int i = 0; i < 40; i++) offer(recent, "Map " + i);
                }
                file.separator();
                offer(file, "Quit");
            }
            try (Menu view = bar.menu("View")) {
                wrap = view.check("Wrap", wrap);
            }
        }
        note = ui.input("Note", note);
        try (Rows rows = ui.height(200).rows("loot", loot.size(), 24)) {
            while (rows.next()) row(ui, loot.get(rows.index()));
        }
    }

    private void row(Ui ui, String name) {
        try (Box row = ui.height(24).row(name)) {
            row.interact(Role.ROW, name, Sense.CLICK | Sense.BUTTONS);
            try (Menu menu = Menu.context(ui, row, "Loot", name.hashCode())) {
                if (menu.item("Use")) chosen.add("Use " + name);
                if (menu.shortcut(DELETE).item("Drop")) chosen.add("Drop " + name);
            }
            if (asking && name.equals("Bow")) {
                try (Box dialog = ui.dialog("Sure?")) {
                    ui.button("Yes");
                }
            }
            if (row.rested()) {
                try (Box tip = Tooltip.open(ui)) {
                    ui.title("About " + name);
                }
            }
        }
    }

    private void offer(Menu menu, String label) {
        if (menu.item(label)) chosen.add(label);
    }

    private void openInPhone() {
        depot.add(App.phone("Editor", this::draw));
        harness.settle().press(Key.O).click("Editor");
    }

    private String afterKeys(Key... keys) {
        for (Key key : keys) harness.press(key);
        return harness.focused().orElseThrow().label();
    }

    @Test
    void hoveringMovesBetweenOpenMenusAndAChoiceShutsThem() {
        show(this::draw);
        assertThat(harness.hover("View").shows("Wrap")).isFalse();
        harness.click("File").hover("View");
        assertThat(labels()).contains("Wrap").doesNotContain("Save");
        harness.click("Wrap").click("File").hover("Recent").click("Map 39");
        assertThat(wrap).isTrue();
        assertThat(chosen).containsExactly("Map 39");
        assertThat(labels()).doesNotContain("Save");
        assertThat(harness.click("File").click("Print").shows("Save")).isTrue();
        assertThat(harness.clickAt(5, 500).shows("Save")).isFalse();
        assertThat(harness.click("File").click("File").shows("Save")).isFalse();
    }

    @Test
    void aDiagonalPathKeepsTheSubMenuUntilThePointerRests() {
        show(this::draw);
        Widget from = harness.click("File").hover("Recent").find("Recent");
        Widget quit = harness.find("Quit");
        harness.input().pointer(from.centerX() + 40, quit.centerY());
        assertThat(harness.frame().frame().frame().shows("Map 0")).isTrue();
        assertThat(harness.advance(Duration.ofMillis(400)).shows("Map 0")).isFalse();
        harness.hover("Recent").input().pointer(quit.centerX(), quit.centerY());
        assertThat(harness.frame().frame().frame().shows("Map 0")).isFalse();
    }

    @Test
    void keysAndThePadReachEveryLevel() {
        openInPhone();
        moveTo("File", Key.TAB);
        assertThat(afterKeys(Key.ENTER)).isEqualTo("Save");
        assertThat(afterKeys(Key.DOWN, Key.RIGHT, Key.UP)).isEqualTo("Map 39");
        assertThat(harness.shows("Map 39")).isTrue();
        assertThat(afterKeys(Key.ESCAPE)).isEqualTo("Recent");
        assertThat(afterKeys(Key.LEFT)).isEqualTo("Wrap");
        assertThat(afterKeys(Key.ESCAPE)).isEqualTo("View");
        assertThat(afterKeys(Key.PAD_A, Key.PAD_RIGHT, Key.PAD_DOWN, Key.PAD_A, Key.PAD_DOWN, Key.PAD_A))
                .isEqualTo("File");
        moveTo("Bow", Key.PAD_DOWN);
        assertThat(afterKeys(Key.PAD_X, Key.PAD_A)).isEqualTo("Bow");
        assertThat(chosen).containsExactly("Map 1", "Use Bow");
    }

    @Test
    void inAMirroredPhoneLeftGoesDeeper() {
        depot.add(Bundle.of("he", Map.of()).rightToLeft());
        setOwn("Language", "he");
        openInPhone();
        harness.click("File");
        assertThat(afterKeys(Key.DOWN, Key.DOWN, Key.LEFT)).isEqualTo("Map 0");
        assertThat(afterKeys(Key.RIGHT)).isEqualTo("Recent");
    }

    @Test
    void shortcutsFireWhileShutButNotWhenDisabledTypedOrBehindADialog() {
        openInPhone();
        harness.press(Key.LEFT_CONTROL, Key.S)
                .press(Key.LEFT_CONTROL, Key.P)
                .press(Key.S)
                .press(Key.DELETE);
        harness.click("Note").press(Key.RIGHT_CONTROL, Key.S).press(Key.DELETE);
        harness.click("Bow").press(Key.DELETE);
        harness.click("View").press(Key.LEFT_CONTROL, Key.S);
        assertThat(harness.shows("Wrap")).isFalse();
        asking = true;
        harness.settle().press(Key.LEFT_CONTROL, Key.S).press(Key.DELETE);
        assertThat(chosen).containsExactly("Save", "Save", "Drop Bow", "Save");
    }

    @Test
    void anAppsShortcutBeatsThePhonesOwn() {
        KeyChord find = KeyChord.of(Key.F, Key.LEFT_CONTROL);
        depot.add(App.phone("Editor", ui -> {
            try (Menu bar = Menu.bar(ui, "Main")) {
                offer(bar.shortcut(find), "Find");
            }
        }));
        harness.settle().press(Key.O).click("Editor").press(Key.LEFT_CONTROL, Key.F);
        assertThat(chosen).containsExactly("Find");
        assertThat(labels()).contains("Find");
    }

    @Test
    void aContextMenuStaysWithItsItemAndGoesWithIt() {
        show(this::draw);
        Widget before =
                harness.hover("Bow").press(Key.MOUSE_RIGHT).hover("Drop").find("Drop");
        harness.input().key(Key.MOUSE_LEFT, true);
        harness.frame();
        loot.add(0, "Awl");
        assertThat(harness.settle().find("Drop").y()).isEqualTo(before.y());
        harness.input().key(Key.MOUSE_LEFT, false);
        harness.settle();
        assertThat(chosen).containsExactly("Drop Bow");

        harness.hover("Cup").press(Key.MOUSE_RIGHT);
        loot.remove("Cup");
        harness.settle();
        loot.add("Cup");
        assertThat(harness.settle().shows("Drop")).isFalse();
    }

    @Test
    void aTooltipOfAnyContentComesWhenThePointerRests() {
        show(this::draw);
        assertThat(harness.hover("Cup").shows("About Cup")).isFalse();
        Widget tip = harness.advance(Duration.ofSeconds(1)).find("About Cup");
        assertThat(tip.y() + tip.height()).isLessThan(harness.find("Cup").y());
    }
}
