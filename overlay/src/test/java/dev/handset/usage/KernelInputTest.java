package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a mod's own widget can see of the pointer and the keys. */
class KernelInputTest extends OverlayFixture {
    private record Item(String name) {}

    private final List<String> seen = new ArrayList<>();

    private static Box pad(Ui ui, String label, int sense) {
        Box box = ui.height(60).column(label);
        box.interact(Role.BUTTON, label, sense);
        return box;
    }

    private void note(Box box, int flag, String what) {
        if (Response.has(box.response(), flag)) seen.add(what);
    }

    private void dragTo(String from, String to) {
        Widget start = harness.find(from);
        Widget end = harness.find(to);
        harness.input().pointer(start.centerX(), start.centerY());
        harness.input().key(Key.MOUSE_LEFT, true);
        harness.settle().input().pointer(start.centerX() + 20, start.centerY());
        harness.settle().input().pointer(end.centerX(), end.centerY());
        harness.settle();
    }

    private void letGo() {
        harness.input().key(Key.MOUSE_LEFT, false);
        harness.settle();
    }

    @Test
    void otherButtonsReachTheNearestElementThatAsksForThem() {
        show(ui -> {
            try (Box row = pad(ui, "Row", Sense.BUTTONS)) {
                note(row, Response.CONTEXT, "menu");
                note(row, Response.MIDDLE_PRESSED, "middle");
                if (ui.button("Inner")) seen.add("click");
            }
        });
        harness.hover("Inner").press(Key.MOUSE_RIGHT).press(Key.MOUSE_MIDDLE);
        assertThat(seen).containsExactly("menu", "middle");
    }

    @Test
    void theKeyboardAndTheGamepadAskForAMenuToo() {
        depot.add(App.phone("Menus", ui -> {
            try (Box row = pad(ui, "Row", Sense.BUTTONS)) {
                note(row, Response.CONTEXT, "menu");
                ui.button("Inner");
            }
        }));
        harness.press(Key.O).click("Menus").click("Inner");
        harness.press(Key.MENU).press(Key.LEFT_SHIFT, Key.F10).press(Key.PAD_X).press(Key.F10);
        assertThat(seen).hasSize(3);
    }

    @Test
    void aClickHasItsCountAndTheModifiersOfItsPress() {
        show(ui -> {
            try (Box box = pad(ui, "Pad", Sense.CLICK)) {
                note(box, Response.CLICKED, box.clickCount() + (ui.frame().holds(Key.LEFT_CONTROL) ? " ctrl" : ""));
            }
        });
        harness.hover("Pad").input().key(Key.RIGHT_CONTROL, true);
        for (int i = 0; i < 3; i++) {
            harness.input().key(Key.MOUSE_LEFT, true);
            harness.input().key(Key.RIGHT_CONTROL, false);
            harness.input().key(Key.MOUSE_LEFT, false);
        }
        harness.settle();
        assertThat(seen).containsExactly("1 ctrl", "2", "3");
    }

    @Test
    void theWheelGoesToAWidgetThatSensesItAndNotToItsList() {
        float[] turned = {0, 0};
        show(ui -> {
            try (Box list = ui.height(100).scroll("list")) {
                try (Box map = pad(ui, "Map", Sense.WHEEL)) {
                    turned[0] += map.wheel();
                }
                ui.height(900).label("Below");
                turned[1] = list.scrollY();
            }
        });
        harness.scroll("Map", -2.5);
        assertThat(turned).containsExactly(-2.5f, 0);
    }

    @Test
    void aPressFromElsewhereIsSeenPassingOver() {
        show(ui -> {
            pad(ui, "From", Sense.DRAG).close();
            try (Box over = pad(ui, "Over", Sense.HOVER)) {
                seen.clear();
                note(over, Response.DRAGGED_OVER, "over");
                note(over, Response.HOVERED, "hovered");
            }
        });
        dragTo("From", "Over");
        assertThat(seen).containsExactly("over");
        letGo();
        assertThat(seen).containsExactly("hovered");
    }

    private void showSlots() {
        Item sword = new Item("Sword");
        depot.add(App.panel("Bag", 200, 200, ui -> {
                    try (Box source = pad(ui, "Source", Sense.DRAG | Sense.CLICK)) {
                        source.drag(sword, "A sword");
                        if (Response.has(source.response(), Response.ACTIVATED)) source.pickUp(sword, "A sword");
                    }
                })
                .at(-0.6f, 0)
                .open());
        mods.depot("test.other", "Other")
                .add(App.panel("Gear", 200, 300, ui -> {
                            try (Box doll = ui.padding(20).column()) {
                                doll.interact(Role.GROUP, "Doll", Sense.HOVER);
                                if (doll.dropped(Item.class) != null) seen.add("doll");
                                try (Box hand = pad(ui, "Hand", Sense.FOCUS)) {
                                    if (hand.offered(Item.class) != null) ui.label("Drop here");
                                    if (hand.dropped(Item.class) == sword) seen.add("hand");
                                }
                                try (Box purse = pad(ui, "Purse", Sense.FOCUS)) {
                                    if (purse.dropped(Integer.class) != null) seen.add("purse");
                                }
                            }
                        })
                        .at(0, 0)
                        .open());
        harness.settle();
    }

    @Test
    void aPayloadGoesToTheInnermostTakerOfItsTypeInAnotherModsPanel() {
        showSlots();
        dragTo("Source", "Hand");
        assertThat(harness.shows("Drop here")).isTrue();
        assertThat(harness.snapshot()
                        .lines()
                        .filter(line -> line.contains("TEXT"))
                        .toList())
                .last()
                .asString()
                .endsWith("A sword");
        letGo();
        dragTo("Source", "Purse");
        letGo();
        assertThat(seen).containsExactly("hand", "doll");
        assertThat(harness.shows("A sword")).isFalse();
    }

    @Test
    void escapeOrALostFocusCancelsADrag() {
        showSlots();
        dragTo("Source", "Hand");
        assertThat(harness.press(Key.ESCAPE).shows("A sword")).isFalse();
        letGo();
        dragTo("Source", "Hand");
        harness.input().focusLost();
        letGo();
        assertThat(seen).isEmpty();
        assertThat(harness.shows("A sword")).isFalse();
    }

    @Test
    void aGamepadCarriesAPayloadWithTheFocus() {
        showSlots();
        harness.press(Key.PAD_BACK);
        moveTo("Source", Key.PAD_RIGHT_SHOULDER);
        harness.press(Key.PAD_A);
        moveTo("Hand", Key.PAD_RIGHT_SHOULDER);
        assertThat(harness.shows("Drop here")).isTrue();
        harness.press(Key.PAD_A);
        assertThat(seen).containsExactly("hand");
    }

    @Test
    void aClaimedKeyIsTheWidgetsEvenOverTheGameAndNoOtherKeyIs() {
        show(ui -> {
            try (Box group = ui.column()) {
                group.claim(Key.TAB);
                for (int i = 0; i < group.keystrokes().count(); i++) {
                    seen.add(group.keystrokes().key(i).name());
                }
                ui.button("First");
                ui.button("Second");
            }
        });
        assertThat(harness.input().key(Key.TAB, true)).isFalse();
        harness.input().key(Key.TAB, false);
        harness.click("First").press(Key.TAB);
        assertThat(seen).containsExactly("TAB");
        assertThat(harness.focused().map(Widget::label)).contains("First");
        assertThat(harness.input().key(Key.W, true)).isFalse();
    }

    @Test
    void aFilledElementAtAnyDepthOfAHudIsSolidAndItsSurroundingsAreNot() {
        show(ui -> {
            try (Box inner = ui.row()) {
                ui.fill(0xFF203040).padding(20).label("Card");
                ui.padding(20).label("Bare");
            }
        });
        assertThat(harness.hover("Card").input().wheel(1)).isTrue();
        assertThat(harness.hover("Bare").input().wheel(1)).isFalse();
    }
}
