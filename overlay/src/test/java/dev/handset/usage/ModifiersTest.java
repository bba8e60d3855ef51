package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Icon;
import dev.handset.element.Role;
import dev.handset.kit.Controls;
import dev.handset.kit.Plot;
import dev.handset.kit.Range;
import dev.handset.testing.Widget;
import dev.handset.theme.Theme;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import dev.handset.value.Types;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Modifiers crossed with widgets and with each other: none is lost. */
class ModifiersTest extends OverlayFixture {
    private static final Icon STAR = Icon.of("star");
    private static final List<String> OPTIONS = List.of("It");
    private static final Map<String, Consumer<Ui>> WIDGETS = new LinkedHashMap<>();

    static {
        WIDGETS.put("button", ui -> ui.button("It"));
        WIDGETS.put("iconButton", ui -> ui.iconButton(STAR, "It"));
        WIDGETS.put("toggle", ui -> ui.toggle("It", true));
        WIDGETS.put("slider", ui -> ui.slider("It", 1, 0, 9));
        WIDGETS.put("stepper", ui -> ui.stepper("It", 1, 0, 9));
        WIDGETS.put("dropdown", ui -> ui.dropdown("It", OPTIONS, 0));
        WIDGETS.put("tabs", ui -> ui.padding(0).tabs("Tabs", OPTIONS, 0));
        WIDGETS.put("input", ui -> ui.input("It", "text"));
        WIDGETS.put("field", ui -> ui.field("It", Types.float64(), 1.0));
        WIDGETS.put("color", ui -> ui.color("It", 0xFF000000));
        WIDGETS.put("keyChord", ui -> ui.keyChord("It", KeyChord.of(Key.J)));
        WIDGETS.put("checkbox", ui -> Controls.checkbox(ui, "It", true));
        WIDGETS.put("dragNumber", ui -> Controls.dragNumber(ui, "It", 1, 0, 9));
        WIDGETS.put("logSlider", ui -> Controls.logSlider(ui, "It", 1, 1, 9));
    }

    private Consumer<Ui> body = ui -> {};
    private int shown;

    @BeforeEach
    void addAStage() {
        setOwn("Motion", "false");
        depot.add(App.hud("Test", ui -> {
            try (Box stage = ui.key(shown).modal().width(400).height(400).column()) {
                ui.button("Before");
                body.accept(ui);
            }
        }));
    }

    @AfterEach
    void nothingFailed() {
        assertThat(notices).isEmpty();
    }

    private void put(Consumer<Ui> content) {
        body = content;
        shown++;
        harness.settle();
    }

    private void cross(UnaryOperator<Ui> modifiers, BiConsumer<String, Widget> check) {
        WIDGETS.forEach((name, widget) -> {
            put(ui -> widget.accept(modifiers.apply(ui)));
            check.accept(name, harness.find("It"));
        });
    }

    private List<Integer> sizeOf(Consumer<Ui> content) {
        put(content);
        return List.of(harness.find("It").width(), harness.find("It").height());
    }

    @Test
    void aHeightInAnyFormReachesTheControl() {
        cross(
                ui -> ui.height(60),
                (name, it) -> assertThat(it.height()).as(name).isEqualTo(60));
        cross(
                ui -> ui.height(20),
                (name, it) -> assertThat(it.height()).as(name).isEqualTo(20));
        cross(
                ui -> ui.size(0.5f, Float.NaN).size(Float.NaN, 0.25f),
                (name, it) -> assertThat(it.height()).as(name).isEqualTo(100));
    }

    @Test
    void aWidthBeatsTheWidgetsLimits() {
        cross(
                ui -> ui.bare().width(70),
                (name, it) -> assertThat(it.width()).as(name).isBetween(1, 70));
        assertThat(sizeOf(ui -> ui.width(20).progress("It", 1)).get(0)).isEqualTo(20);
        assertThat(sizeOf(ui -> ui.width(600).dialog("It").close())).isNotEmpty();
        assertThat(harness.find(Role.DIALOG, "It").width()).isEqualTo(600);
        assertThat(sizeOf(ui -> ui.width(200).aspect(2).button("It"))).containsExactly(200, 100);
        assertThat(sizeOf(ui -> Controls.ring(ui.height(48), "It", 1))).containsExactly(48, 48);
        assertThat(sizeOf(ui -> Plot.open(ui.bare().size(0.25f, 0.25f), "It").close()))
                .containsExactly(100, 100);
        assertThat(sizeOf(ui -> Controls.rangeSlider(ui.height(50), "It", new Range(0, 1), 0, 1))
                        .get(1))
                .isEqualTo(50);
    }

    @Test
    void tooltipFocusAndDisablingReachTheControl() {
        cross(ui -> ui.tooltip("Tip").autofocus(), (name, it) -> {
            assertThat(it.focused()).as(name).isTrue();
            harness.hover("It").advance(Duration.ofMillis(600));
            assertThat(harness.shows("Tip")).as(name).isTrue();
        });
        cross(ui -> ui.disabled(true).tooltip("Tip"), (name, it) -> {
            harness.press(Key.TAB).hover("Before").hover("It").advance(Duration.ofMillis(600));
            assertThat(harness.focused().orElseThrow().label()).as(name).isEqualTo("Before");
            assertThat(it.disabled() && harness.shows("Tip")).as(name).isTrue();
        });
    }

    @Test
    void largeTextMakesRoomForItself() {
        cross(ui -> ui.textSize(40), (name, it) -> {
            assertThat(harness.layoutFlaws()).as(name).isEmpty();
            if (name.endsWith("lider") || name.equals("iconButton")) return;
            assertThat(it.height()).as(name).isGreaterThan(40);
        });
    }

    @Test
    void coloursArePaintedOnTheControl() {
        cross(ui -> ui.bare().fill(0xFF123456).ink(0xFF654321), (name, it) -> {
            String shapes = harness.snapshot().toLowerCase(Locale.ROOT);
            assertThat(shapes).as(name).contains("123456");
            if (!List.of("toggle", "checkbox", "tabs").contains(name)) {
                assertThat(shapes).as(name).contains("654321");
            }
        });
    }

    @Test
    void dimTextAndSpacersHeedOtherModifiers() {
        Theme light = Theme.builtIn().stream()
                .filter(theme -> !theme.dark())
                .findFirst()
                .orElseThrow();
        int[] ink = {0};
        put(ui -> {
            ui.height(50).spacer();
            try (Box box = ui.dim().theme(light).row()) {
                ink[0] = box.ink();
                ui.label("It");
            }
        });
        assertThat(ink[0]).isEqualTo(light.dimText());
        assertThat(harness.find("It").y() - harness.find("Before").y()).isEqualTo(32 + 8 + 50 + 8);
    }
}
