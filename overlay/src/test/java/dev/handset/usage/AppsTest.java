package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AppsTest extends OverlayFixture {
    private boolean broken = true;
    private int clicks;

    private App addPanel(String name, float x) {
        App app = App.panel(name, 300, 200, ui -> ui.weight(1).button("In " + name))
                .at(x, 0)
                .open();
        depot.add(app);
        harness.settle();
        return app;
    }

    private Widget bar(String name) {
        return harness.find(Role.HANDLE, name);
    }

    private List<String> dockIcons() {
        return harness.widgets().stream()
                .filter(widget -> widget.role() == Role.BUTTON && widget.y() > 1000)
                .map(Widget::label)
                .toList();
    }

    @Test
    void aPhoneAppOpensFromItsIconOrFromCode() {
        App app = App.phone("Notes", ui -> ui.label("Buy seeds"));
        depot.add(app);
        assertThat(harness.press(Key.O).click("Notes").shows("Buy seeds")).isTrue();
        harness.press(Key.ESCAPE).press(Key.ESCAPE);
        assertThat(app.isOpen()).isFalse();
        app.open();
        assertThat(harness.settle().shows("Buy seeds")).isTrue();
    }

    @Test
    void aPhoneAppIsOpenExactlyWhileThePhoneShowsIt() {
        App app = App.phone("Notes", ui -> ui.label("Buy seeds"));
        depot.add(app.open());
        assertThat(harness.settle().click("Show the notices").shows("Nothing new."))
                .isTrue();
        harness.press(Key.ESCAPE).press(Key.O);
        assertThat(app.isOpen()).isFalse();
        assertThat(harness.press(Key.O).shows("Buy seeds")).isTrue();
        harness.press(Key.O);
        app.open();
        assertThat(harness.settle().shows("Buy seeds")).isTrue();
    }

    @Test
    void aPanelKeepsItsPlaceSizeAndStateAcrossARestart() throws IOException {
        addPanel("Map", 0);
        addPanel("Log", -1);
        Widget start = bar("Map");
        harness.click("Close").drag(start.centerX(), start.centerY(), start.centerX() + 200, start.centerY() - 100);
        assertThat(harness.shows("In Map")).isFalse();
        harness.click("Map").drag(start.centerX(), start.centerY(), start.centerX() + 200, start.centerY() - 100);
        harness.click("Log").drag("Resize", 80, 40);
        restart();
        addPanel("Map", 0);
        assertThat(addPanel("Log", -1).isOpen()).isFalse();
        Widget now = bar("Map");
        assertThat(List.of(now.x(), now.y(), now.width())).containsExactly(start.x() + 200, start.y() - 100, 380);
    }

    @Test
    void panelsSnapToEachOtherAndToTheEdge() {
        addPanel("Map", 0);
        addPanel("Log", -0.6f);
        Widget map = bar("Map");
        Widget log = bar("Log");
        harness.drag(log.centerX(), log.centerY(), map.centerX() - 313, log.centerY() + 6);
        assertThat(List.of(bar("Log").x(), bar("Log").y())).containsExactly(map.x() - 308, map.y());
        harness.drag(map.centerX(), map.centerY(), 1920 - 150 - 19, map.centerY());
        assertThat(bar("Map").x()).isEqualTo(1920 - 312);
        assertThat(harness.resize(2560, 1080).find(Role.HANDLE, "Map").x()).isEqualTo(2560 - 312);
    }

    @Test
    void aClickBringsAPanelToTheFront() {
        addPanel("Map", 0);
        addPanel("Log", 0.2f);
        Widget map = harness.find("In Map");
        harness.clickAt(map.x() + map.width() - 10, map.centerY());
        assertThat(harness.focused().map(Widget::label)).contains("In Log");
        harness.clickAt(map.x() + 10, map.centerY()).clickAt(map.x() + map.width() - 10, map.centerY());
        assertThat(harness.focused().map(Widget::label)).contains("In Map");
    }

    @Test
    void hudIconsAreReorderedAndHidden() throws IOException {
        for (String name : List.of("Map", "Log", "Bag")) addPanel(name, 0).close();
        harness.press(Key.O).click("Settings").click("Move down").click(Role.TOGGLE, "Bag");
        restart();
        for (String name : List.of("Map", "Log", "Bag")) addPanel(name, 0);
        assertThat(dockIcons()).containsExactly("Log", "Map", "Phone");
    }

    /** Never edit the sample: it stands for files that players already have. */
    @Test
    void aFrozenSampleOfThePhonesOwnFileOpensWhole() throws IOException {
        stop();
        Files.writeString(folder.resolve("handset.cfg"), """
                [Interface]
                Scale = 2
                Language = de
                [Keys]
                Phone = P + LeftControl
                [Icons]
                Order = test.garden/Log, test.garden/Map
                Hidden = test.garden/Bag
                [Positions]
                Phone = {"x":1.0,"y":0.0}
                test.garden/Map = {"x":-1.0,"y":1.0}
                [Sizes]
                test.garden/Map = {"x":150.0,"y":120.0}
                [Open]
                test.garden/Log = false
                test.garden/Bag = false
                """);
        start();
        for (String name : List.of("Map", "Log", "Bag")) addPanel(name, 0);
        assertThat(List.of(bar("Map").x(), bar("Map").y(), bar("Map").width())).containsExactly(24, 24, 300);
        assertThat(labels()).containsSubsequence("Log", "Map", "Telefon").doesNotContain("Bag", "In Log");
        Widget phone = harness.press(Key.LEFT_CONTROL, Key.P).find("Telefon verschieben");
        assertThat(phone.x() + phone.width()).isEqualTo(1920 - 24);
    }

    @Test
    void anUnloadedModsAppsAreGone() {
        addPanel("Map", 0);
        depot.unload();
        assertThat(harness.settle().widgets()).extracting(Widget::label).doesNotContain("Map", "In Map");
    }

    static Stream<Arguments> bugs() {
        return Stream.of(
                bug("ArithmeticException", ui -> {
                    try (Box row = ui.weight(2).row()) {
                        ui.disabled(true);
                        throw new ArithmeticException("oops");
                    }
                }),
                bug("left open in", ui -> ui.row("forgotten")),
                bug("closed twice", ui -> {
                    Box row = ui.row();
                    row.close();
                    row.close();
                }),
                bug("nested deeper", AppsTest::nest),
                bug("StackOverflowError", AppsTest::recurse),
                bug("in a painter", ui -> {
                    try (Box box = ui.width(9).height(9).leaf()) {
                        box.paint(canvas -> {
                            throw new NoClassDefFoundError("in a painter");
                        });
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void anAppThatThrowsShowsAnErrorCardAndTheRestGoesOn(String cause, Consumer<Ui> bug) {
        depot.add(App.panel("Buggy", 320, 260, ui -> {
                    ui.label("Working");
                    if (broken) bug.accept(ui);
                })
                .at(-0.7f, 0)
                .open());
        show(ui -> clicks += ui.button("Other") ? 1 : 0);
        harness.click("Other");
        assertThat(clicks).isEqualTo(1);
        assertThat(labels()).contains("Buggy stopped working").doesNotContain("Working");
        assertThat(noticeTexts()).singleElement().asString().contains("Buggy", cause);
        broken = false;
        assertThat(harness.click("Try again").shows("Working")).isTrue();
    }

    private static Arguments bug(String cause, Consumer<Ui> code) {
        return Arguments.of(cause, code);
    }

    private static void nest(Ui ui) {
        try (Box deeper = ui.column()) {
            nest(ui);
        }
    }

    private static void recurse(Ui ui) {
        recurse(ui);
    }
}
