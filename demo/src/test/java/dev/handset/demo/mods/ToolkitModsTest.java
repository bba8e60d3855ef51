package dev.handset.demo.mods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.demo.world.Kind;
import dev.handset.demo.world.Thing;
import dev.handset.demo.world.Village;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loot browser, the log and the name tags. */
class ToolkitModsTest {
    private final Village village = new Village();
    private Mods mods;
    private Harness player;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("handset.cfg"), "[Interface]\nLanguage = en\n");
        mods = Mods.in(folder);
        LootMod.install(mods);
        JournalMod.install(mods, village);
        NameTagsMod.install(mods, village);
        player = Harness.of(mods);
    }

    @AfterEach
    void stop() {
        player.close();
        mods.close();
    }

    private List<Widget> all(Role role) {
        return player.widgets().stream().filter(widget -> widget.role() == role).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LootMod", "JournalMod", "NameTagsMod"})
    void eachIsShort(String name) throws IOException {
        assertThat(Files.readAllLines(Path.of("src/main/java/dev/handset/demo/mods", name + ".java")))
                .hasSizeLessThan(150);
    }

    @Test
    void lootIsSortedDraggedToASlotAndSold() {
        player.click(Role.BUTTON, "Loot").click("Name");
        assertThat(all(Role.ROW))
                .extracting(Widget::label)
                .isSorted()
                .allMatch(name -> name.startsWith("Amber anchor"));
        Widget row = all(Role.ROW).get(1);
        Widget slot = player.find(Role.BUTTON, "Belt");
        player.drag(row.centerX(), row.centerY(), slot.centerX(), slot.centerY());
        assertThat(player.find(Role.BUTTON, "Belt").value()).isEqualTo(row.label());
        Widget other = all(Role.ROW).get(2);
        player.hover(other.label()).press(Key.MOUSE_RIGHT).click("Sell");
        assertThat(player.shows(other.label())).isFalse();
    }

    @Test
    void lootIsCarriedToASlotWithNoPointer() {
        player.click(Role.BUTTON, "Loot");
        String name = all(Role.ROW).get(0).label();
        player.click(Role.ROW, name).press(Key.ENTER);
        for (int i = 0; i < 20 && !player.focused().orElseThrow().label().equals("Belt"); i++) player.press(Key.TAB);
        assertThat(player.press(Key.ENTER).find(Role.BUTTON, "Belt").value()).isEqualTo(name);
    }

    @Test
    void theLogFollowsAndFilters() {
        player.click(Role.BUTTON, "Log");
        for (int i = 0; i < 500; i++) {
            mods.notify(Notice.info("Line " + i + ".").withKey("same"));
            player.frame();
        }
        assertThat(player.settle().widgets()).anyMatch(widget -> widget.label().endsWith(" Line 499."));
        assertThat(player.enter("Filter the log", "line 7.").widgets())
                .extracting(Widget::label)
                .filteredOn(label -> label.contains(" Line "))
                .singleElement()
                .asString()
                .endsWith("Line 7.");
    }

    @Test
    void aTagIsOverItsVillagerAndNotShownBehindTheCamera() {
        village.spawn(Kind.VILLAGER, 1);
        Thing ada = village.things().get(village.things().size() - 1);
        village.view()
                .projection()
                .setPerspective(1, 16 / 9f, 0.2f, 500)
                .lookAt(ada.x(), 2.1f, ada.z() + 5, ada.x(), 2.1f, ada.z(), 0, 1, 0);
        Widget name = player.click(Role.BUTTON, "Entities").find("Ada");
        assertThat(name.centerX()).isBetween(950, 980);
        assertThat(name.y()).isBetween(510, 540);
        assertThat(all(Role.PROGRESS)).hasSize(1);
        village.view().projection().translate(0, 0, 10);
        assertThat(player.settle().shows("Ada")).isFalse();
    }
}
