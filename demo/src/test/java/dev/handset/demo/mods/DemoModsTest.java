package dev.handset.demo.mods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.handset.config.Entry;
import dev.handset.demo.world.Kind;
import dev.handset.demo.world.Thing;
import dev.handset.demo.world.Village;
import dev.handset.demo.world.art.Looks;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.skin.Conflict;
import dev.handset.skin.SkinPack;
import dev.handset.skin.Skins;
import dev.handset.theme.Themes;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sample mod, with no window: a setting or command goes in, and the village changes. */
class DemoModsTest {
    @TempDir
    Path folder;

    private Mods mods;
    private Village village;

    @BeforeEach
    void start() {
        stop();
        mods = Mods.in(folder);
        village = new Village();
        DemoMods.install(mods, village);
        mods.pump();
    }

    @AfterEach
    void stop() {
        if (mods != null) mods.close();
    }

    private Entry<?> set(String guid, String section, String key, String value) {
        Entry<?> entry =
                mods.find(guid).orElseThrow().config().find(section, key).orElseThrow();
        entry.setText(value);
        mods.pump();
        return entry;
    }

    @Test
    void thePlayersSettingsReachTheGameAndSurviveARestart() {
        for (String line : List.of("/speed 7", "/tint #123456", "/name Ada Byron")) Chat.run(mods, line);
        start();
        assertThat(village.player().speed()).isEqualTo(7);
        assertThat(village.player().tint()).isEqualTo(0xff123456);
        assertThat(village.player().name()).isEqualTo("Ada Byron");
        assertThat(mods.find("demo.player").orElseThrow().config().entries())
                .filteredOn(Entry::shared)
                .extracting(Entry::key)
                .containsExactly("Speed", "Sprint");
    }

    @Test
    void spawnAddsWhatItSaysAndABadCountAddsNothing() {
        int trees = village.count(Kind.TREE);
        assertThat(Chat.run(mods, "/spawn TREE 3")).containsExactly("Spawned 3 trees");
        assertThat(Chat.run(mods, "/spawn tree")).containsExactly("Spawned 1 tree");
        assertThat(Chat.attempt(mods, "/spawn tree 0").get(0).level()).isEqualTo(Notice.Level.ERROR);
        assertThat(village.count(Kind.TREE)).isEqualTo(trees + 4);
    }

    @Test
    void spawnSaysWhenTheVillageIsFull() {
        village.spawn(Kind.COIN, Village.CAPACITY - village.count(Kind.COIN) - 2);
        assertThat(Chat.run(mods, "/spawn coin 5")).containsExactly("Spawned 2 coins; there is no room for more");
        assertThat(Chat.attempt(mods, "/spawn coin").get(0).level()).isEqualTo(Notice.Level.ERROR);
    }

    @Test
    void theHotkeySpawnsTheChosenKindInTheChosenCoat() {
        set("demo.spawner", "Quick spawn", "Kind", "villager");
        set("demo.spawner", "Villagers", "Coats", "#ff00ff");
        mods.settings().press(KeyChord.of(Key.G));
        mods.pump();
        Thing newest = village.things().get(village.things().size() - 1);
        assertThat(village.count(Kind.VILLAGER)).isEqualTo(8);
        assertThat(village.coatOf(newest)).isEqualTo(0xffff00ff);
    }

    @Test
    void thePopulationWaitsForARestart() {
        assertThat(set("demo.spawner", "Villagers", "Population", "20").restartRequired())
                .isTrue();
        assertThat(village.count(Kind.VILLAGER)).isEqualTo(7);
        start();
        assertThat(village.count(Kind.VILLAGER)).isEqualTo(20);
    }

    @Test
    void theLengthOfADayCountsOnlyWhileTimePasses() {
        Chat.run(mods, "/time 20");
        Entry<?> length = set("demo.weather", "Time", "DayLength", "240");
        village.update(10);
        assertThat(length.enabled()).isFalse();
        assertThat(village.sky().hour()).isEqualTo(20);
        set("demo.weather", "Time", "Passes", "true");
        village.update(10);
        assertThat(length.enabled()).isTrue();
        assertThat(village.sky().hour()).isCloseTo(21, within(0.001f));
    }

    @Test
    void windFogAndCameraFollowTheirSettings() {
        set("demo.weather", "Weather", "Wind", "-3, 1e30");
        set("demo.weather", "Weather", "Visibility", "40");
        set("demo.camera", "View", "Distance", "15");
        set("demo.camera", "Mouse", "Invert", "true");
        float pitch = village.view().pitch();
        village.view().look(0, 20);
        assertThat(List.of(village.sky().windEast(), village.sky().windSouth())).containsExactly(-3f, 20f);
        assertThat(village.sky().visibility()).isEqualTo(40);
        assertThat(village.view().distance()).isEqualTo(15);
        assertThat(village.view().pitch()).isLessThan(pitch);
    }

    @Test
    void theMagnetCollectsCoinsWhichEarnAnAchievementAndGrowBack() {
        List<Notice> notices = new ArrayList<>();
        mods.onNotice(notices::add);
        int trees = village.count(Kind.TREE);
        int coins = village.count(Kind.COIN);
        set("demo.coins", "General", "Enabled", "false");
        set("demo.coins", "Coins", "Magnet", "10");
        village.update(2);
        assertThat(village.coins()).isZero();

        set("demo.coins", "General", "Enabled", "true");
        village.update(2);
        mods.pump();
        mods.pump();
        assertThat(village.coins()).isBetween(3, 9);
        assertThat(notices).map(Notice::toString).containsExactly("Achievements: Player has earned: Beginner's luck");
        assertThat(village.count(Kind.TREE)).isEqualTo(trees + 1);
        assertThat(village.count(Kind.COIN)).isLessThan(coins);
        mods.pump(System.nanoTime() + Duration.ofSeconds(4).toNanos());
        assertThat(village.count(Kind.COIN)).isEqualTo(coins);
    }

    @Test
    void bothPacksLoadCleanlyStartOffAndCompete() {
        Skins skins = Skins.of(mods);
        assertThat(skins.problems()).isEmpty();
        assertThat(skins.skin(Looks.COTTAGE, 0)).isSameAs(Looks.COTTAGE.skin());
        Chat.run(mods, "/skins on seaside");
        Chat.run(mods, "/skins on alpine");
        assertThat(skins.conflicts()).map(Conflict::slot).containsExactly(Looks.COTTAGE, Looks.TOWNHOUSE, Looks.HALL);
        assertThat(skins.skin(Looks.COTTAGE, 0).get(Looks.LANTERNS)).hasSize(2);
    }

    @Test
    void theFolderPackStaysDeleted() throws IOException {
        stop();
        Files.move(folder.resolve("skins/alpine"), folder.resolve("bin"));
        start();
        assertThat(Skins.of(mods).packs()).map(SkinPack::id).containsExactly("seaside");
    }

    @Test
    void theSeasideThemeIsOfferedAndReadable() {
        assertThat(Chat.run(mods, "/theme seaside")).containsExactly("Theme = Seaside");
        assertThat(Themes.of(mods).current().contrastProblems()).isEmpty();
    }
}
