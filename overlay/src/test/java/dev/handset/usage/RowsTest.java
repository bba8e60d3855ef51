package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.Control;
import dev.handset.config.Entry;
import dev.handset.config.FloatEntry;
import dev.handset.config.IntEntry;
import dev.handset.config.Item;
import dev.handset.config.search.Query;
import dev.handset.element.Role;
import dev.handset.host.Subscription;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import dev.handset.value.Types;
import dev.handset.widgets.RowLook;
import dev.handset.widgets.SettingNames;
import dev.handset.widgets.SettingNames.Run;
import dev.handset.widgets.SettingRow;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest extends RowFixture {
    private static final RowLook COMPACT = new RowLook(true, Query.NONE, 0);

    @Test
    void aRowIsFoundByItsKeyItsWordsAndWhatIsShown() throws IOException {
        look = new RowLook(false, Query.NONE, 2);
        showFile("[A]\nQuotaRolloverWipePenalty = 1\n");

        assertThat(labels()).contains("Wipe Penalty");
        for (String name : List.of("QuotaRolloverWipePenalty", "Quota Rollover Wipe Penalty", "Wipe Penalty")) {
            assertThat(harness.enter(name, "" + name.length()).shows(name)).isTrue();
            assertThat(harness.find(name).label()).isEqualTo("QuotaRolloverWipePenalty");
            assertThat(file.entries().get(0).text()).isEqualTo("" + name.length());
        }
        assertThat(SettingNames.of(config.bind("A", "BoundKey", 1))).isEqualTo("BoundKey");
    }

    @Test
    void onlyWorthwhilePrefixesMakeRuns() throws IOException {
        load("[A]\n"
                + String.join(
                        " = 1\n",
                        "Scrap Settings - Least,Scrap Settings - Most,Net.Port,Net.Host,EmoteColorRare,EmoteColorEpic,"
                                .concat("EmoteColorCommon,DisableFog,DisableRain,DisableSnow,Slot1,Slot2,Slot3,")
                                .concat("Fog,FogColor,FogRange,Odd - 1,Odd - 2,")
                                .split(",", -1)));

        assertThat(SettingNames.runs(List.<Item>copyOf(file.entries())))
                .containsExactly(
                        new Run("Scrap Settings", 2, 0, 2), new Run("Net", 1, 2, 4), new Run("Emote Color", 2, 4, 7));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void storedTextThatDoesNotCountIsShownUntilItIsMended(boolean compact) throws IOException {
        look = compact ? COMPACT : RowLook.PLAIN;
        showFile("[A]\n# Setting type: Boolean\n# Default value: true\nFog = flase\n");
        String complaint = "The file has “flase”, which cannot be used";

        assertThat(harness.shows(complaint)).isTrue();
        assertThat(harness.shows("“flase”")).isEqualTo(compact);
        assertThat(harness.click("Reset to default").shows(complaint)).isFalse();
    }

    @Test
    void anOverrideThatIsClampedOrUnusableIsNamed() {
        showRows(List.of(config.bind("A", "Lives", 3).range(1, 9), config.bind("A", "Fog", true)));
        Subscription pack = mods.settings().addOverrides("hard.xml", """
                <ConfigOverrides><Mod GUID='test.garden'><Section Name='A'>
                <Entry Key='Lives' Value='50'/><Entry Key='Fog' Value='flase'/>
                </Section></Mod></ConfigOverrides>""");

        assertThat(harness.settle().shows("hard.xml has “50”, which is out of range"))
                .isTrue();
        assertThat(harness.shows("hard.xml has “flase”, which cannot be used")).isTrue();
        pack.close();
        harness.settle();
        assertThat(labels())
                .contains("1 to 9 · Default: 3", "Default: On")
                .noneMatch(text -> text.contains("hard.xml has"));
    }

    @Test
    void noLimitGivesAFieldAndManyDecadesALogarithmicSlider() {
        FloatEntry reach = config.bind("A", "Reach", 2.5f).range(0f, Float.MAX_VALUE);
        IntEntry count = config.bind("A", "Count", 5).range(0, 1_000_000);
        FloatEntry gain = config.bind("A", "Gain", 1f).range(0.001f, 1000f);
        setOwn("Motion", "false");
        openGarden();

        assertThat(harness.widgets())
                .filteredOn(widget -> widget.role() == Role.SLIDER)
                .hasSize(2);
        assertThat(labels()).contains("at least 0 · Default: 2.5");
        reach.adjust(1);
        assertThat(reach.get()).isEqualTo(2.6f);
        harness.slide("Gain", 0.25);
        assertThat(gain.get()).isBetween(0.029f, 0.035f);
        for (Entry<? extends Number> entry : List.of(count, gain)) {
            harness.slide(entry.key(), 0).click(Role.INPUT, entry.key()).press(Key.LEFT_SHIFT, Key.TAB);
            for (Key key : List.of(Key.RIGHT, Key.PAD_LEFT)) {
                int steps = 0;
                for (String last = ""; !last.equals(entry.text()); steps++) {
                    last = entry.text();
                    harness.press(key);
                }
                assertThat(steps)
                        .as("%s by %s, at %s", entry, key, harness.focused())
                        .isBetween(55, 65);
                assertThat(entry.value().doubleValue() >= 1000).isEqualTo(key == Key.RIGHT);
            }
        }
        assertThat(count.text() + " " + gain.text()).isEqualTo("0 0.001");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aResetArrowThatAppearsMovesNothing(boolean compact) {
        look = compact ? COMPACT : RowLook.PLAIN;
        List<Entry<?>> rows = sample();
        showRows(rows);
        List<String> before = boxes();

        rows.subList(0, 3).forEach(entry -> entry.adjust(1));
        harness.settle();
        assertThat(labels()).contains("Reset to default");
        assertThat(boxes()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {420, 1000})
    void compactRowsAreOneLineWithTheirControlsInAColumn(int units) {
        look = COMPACT;
        width = units;
        List<Entry<?>> rows = sample();
        showRows(rows);

        Widget first = harness.find(rows.get(0).key());
        for (int i = 0; i < rows.size(); i++) {
            Widget control = harness.find(rows.get(i).key());
            assertThat(List.of(control.x(), control.centerY())).containsExactly(first.x(), first.centerY() + 28 * i);
        }
        assertThat(harness.layoutFlaws()).isEmpty();
        harness.click("Waves").enter("Waves 2", "7").click("Done");
        assertThat(rows.get(4).text()).isEqualTo("3, 7");
        assertThat(harness.shows("Waves 2")).isFalse();
    }

    @Test
    void theDetailsSayWhatACompactRowLeavesOut() throws IOException {
        load("[A]\n## How far.\n# Setting type: Int32\n# Default value: 2\n"
                + "# Acceptable value range: From 1 to 9\nViewRange = 50\n");
        show(ui -> SettingRow.details(ui, entry("ViewRange")));

        assertThat(labels())
                .contains("View Range", "ViewRange", "How far.", "1 to 9 · Default: 2")
                .contains("The file has “50”, which is out of range");
    }

    private List<Entry<?>> sample() {
        return List.of(
                config.bind("A", "A switch with a name that is long enough to be cut short or to wrap", false),
                config.bind("A", "Speed", 3).range(0, 10).describe("How fast."),
                config.bind("A", "Lives", 3).control(Control.STEPPER).requiresRestart(),
                config.bind("A", "Tint", "#102030"),
                config.bind("A", "Waves", Types.list(Types.int32()), List.of(3, 5)));
    }

    /** Of the controls, and of the names. */
    private List<String> boxes() {
        return harness.widgets().stream()
                .filter(widget -> config.find("A", widget.label()).isPresent())
                .map(widget -> widget.label() + List.of(widget.x(), widget.y(), widget.width(), widget.height()))
                .toList();
    }
}
