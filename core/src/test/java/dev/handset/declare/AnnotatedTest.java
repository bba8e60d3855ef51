package dev.handset.declare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.handset.config.Action;
import dev.handset.config.BoolEntry;
import dev.handset.config.Entry;
import dev.handset.config.FloatEntry;
import dev.handset.config.IntEntry;
import dev.handset.config.KeyEntry;
import dev.handset.config.TextEntry;
import dev.handset.config.ValueEntry;
import dev.handset.depot.Depot;
import dev.handset.value.Color;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotatedTest extends WithMods {
    @Mod(guid = "maps", name = "Maps", version = "1.1", author = "Handset")
    static final class Maps {
        @Setting("Enabled")
        @Setting.Toggle(value = true, on = "Yes", off = "No")
        private BoolEntry enabled;

        @Setting.Category("Video")
        Video video;

        @Setting.Category("Keys")
        final Keys keys = new Keys();
    }

    static final class Video {
        @Setting(value = "Zoom", description = "How near", key = "Zoom")
        @Setting.Slider(min = 0.1, max = 2, value = 0.3, step = 0.1, unit = "x")
        FloatEntry zoom;

        @Setting.Category("Look")
        Look look;

        @Setting("Renders")
        @Setting.Slider(min = 1, max = 1500, value = 1000)
        IntEntry renders;
    }

    static final class Look {
        @Setting("Size")
        @Setting.Select(
                value = "Small",
                options = {"Small", "Large"})
        TextEntry size;

        @Setting("Day")
        @Setting.Select("MONDAY")
        ValueEntry<DayOfWeek> day;

        @Setting("Tint")
        @Setting.Color("#abc8")
        ValueEntry<Color> tint;
    }

    static final class Keys {
        @Setting("Open")
        @Setting.Hotkey("Ctrl+N")
        KeyEntry open;

        @Setting("Cache")
        @Setting.Button("Clear")
        Action clear;
    }

    @Test
    void fieldsBecomeRowsInTheOrderDeclared() {
        Maps maps = new Maps();
        Depot depot = Annotated.register(mods, maps);

        assertThat(List.of(depot.name(), depot.version(), depot.author())).containsExactly("Maps", "1.1", "Handset");
        assertThat(outline(depot.pages().get(0)))
                .containsExactly(
                        "General: [Enabled]",
                        "Video: [Zoom, Renders]",
                        "Video / Look: [Size, Day, Tint]",
                        "Keys: [Open, Cache]");
        assertThat(depot.config().entries())
                .map(Entry::display)
                .containsExactly("Yes", "0.3x", "Small", "Monday", "#AABBCC88", "1000", "Ctrl + N");
        assertThat(maps.keys.clear.buttonLabel()).isEqualTo("Clear");
    }

    @Test
    void valuesAreSavedAndListenersHearOfUpdatesAndResets() {
        Maps maps = new Maps();
        Depot depot = Annotated.register(mods, maps);
        List<String> heard = new ArrayList<>();
        maps.video.zoom.onChange(zoom -> maps.video.zoom.describe("Now " + zoom));
        maps.enabled.onReset(() -> heard.add("reset"));
        maps.keys.clear.onRun(() -> heard.add("clear"));
        maps.keys.clear.run();
        depot.config().reset();
        maps.video.zoom.adjust(1);
        mods.pump();
        assertThat(heard).containsExactly("clear", "reset");
        assertThat(maps.video.zoom.description()).isEqualTo("Now 0.4");

        restart();
        Maps again = new Maps();
        Annotated.register(mods, again);
        assertThat(again.video.zoom.get()).isEqualTo(0.4f);
    }

    static class Units {
        @Setting(value = "Metric", common = "units")
        @Setting.Toggle(true)
        BoolEntry metric;
    }

    @Mod(guid = "a", name = "A")
    static final class First extends Units {}

    @Mod(guid = "b", name = "B")
    static final class Second extends Units {}

    @Mod(guid = "c", name = "C")
    static final class Dissenter {
        @Setting(value = "Metric", common = "units")
        @Setting.Toggle(false)
        BoolEntry metric;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoModsShareASettingInEitherOrderAndCannotLoopOnIt(boolean reversed) {
        Units first = new First();
        Units second = new Second();
        for (Units each : reversed ? List.of(second, first) : List.of(first, second)) Annotated.register(mods, each);
        assertThat(first.metric).isSameAs(second.metric);
        assertThat(outline(mods.find("b").orElseThrow().pages().get(0))).containsExactly("General: [Metric]");

        int[] calls = {0};
        first.metric.onChange(on -> first.metric.set(++calls[0] < 0));
        second.metric.onChange(on -> second.metric.set(true));
        first.metric.set(false);
        for (int frame = 0; frame < 100; frame++) mods.pump();
        assertThat(calls[0]).isBetween(2, 20);

        assertThatThrownBy(() -> Annotated.register(mods, new Dissenter()))
                .hasMessageStartingWith("Dissenter.metric: another mod declares");
        assertThat(mods.find("c")).isEmpty();
    }

    @Mod(guid = "bad", name = "Bad")
    static final class Holder {
        @Setting("Fine")
        @Setting.Toggle(true)
        BoolEntry fine;

        @Setting.Category("Inner")
        final Object inner;

        Holder(Object inner) {
            this.inner = inner;
        }
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("needs a BoolEntry", new Object() {
                    @Setting("X")
                    @Setting.Toggle(true)
                    boolean field;
                }),
                arguments("exactly one of", new Object() {
                    @Setting("X")
                    BoolEntry field;
                }),
                arguments("no @Setting", new Object() {
                    @Setting.Toggle(true)
                    BoolEntry field;
                }),
                arguments("static or final", new Object() {
                    @Setting("X")
                    @Setting.Toggle(true)
                    final BoolEntry field = null;
                }),
                arguments("from 0 to 1, got \"2\"", new Object() {
                    @Setting("X")
                    @Setting.Slider(min = 0, max = 1, value = 2)
                    FloatEntry field;
                }),
                arguments("not a range", new Object() {
                    @Setting("X")
                    @Setting.Slider(min = 5, max = 1, value = 2)
                    FloatEntry field;
                }),
                arguments("whole numbers", new Object() {
                    @Setting("X")
                    @Setting.Slider(min = 0, max = 1.5, value = 1)
                    IntEntry field;
                }),
                arguments("one of a, b", new Object() {
                    @Setting("X")
                    @Setting.Select(
                            value = "c",
                            options = {"a", "b"})
                    TextEntry field;
                }),
                arguments("hex colour", new Object() {
                    @Setting("X")
                    @Setting.Color("red")
                    ValueEntry<Color> field;
                }),
                arguments("a key such as", new Object() {
                    @Setting("X")
                    @Setting.Hotkey("Ctrl+Nope")
                    KeyEntry field;
                }),
                arguments("cannot bind", new Object() {
                    @Setting(value = "X", key = "a=b")
                    @Setting.Toggle(true)
                    BoolEntry field;
                }),
                arguments("slash", new Object() {
                    @Setting.Category("a/b")
                    Keys field;
                }),
                arguments("contain itself", new Object() {
                    @Setting.Category("Again")
                    Holder field;
                }),
                arguments("no constructor", new Object() {
                    @Setting.Category("Number")
                    Integer field;
                }));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aWrongAnnotationNamesItsFieldAndRegistersNothing(String cause, Object inner) {
        assertThatThrownBy(() -> Annotated.register(mods, new Holder(inner)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(".field: ")
                .hasMessageContaining(cause);

        assertThat(mods.find("bad")).isEmpty();
        stop();
        assertThat(folder.resolve("bad.cfg")).doesNotExist();
    }
}
