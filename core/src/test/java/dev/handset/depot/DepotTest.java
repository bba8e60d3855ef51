package dev.handset.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.config.Action;
import dev.handset.config.IntEntry;
import dev.handset.host.Contribution;
import dev.handset.host.Notice;
import dev.handset.host.Subscription;
import dev.handset.sync.Sync;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DepotTest extends WithGame {
    private record Hat(String colour) implements Contribution {}

    private void restartWith(String file, String text) throws IOException {
        stopGame();
        Files.writeString(folder.resolve(file), text);
        startGame();
    }

    @Test
    void aGuidIsUniqueAndCanNameAFile() {
        assertThatThrownBy(() -> mods.depot("TEST.farm", "Other")).hasMessageContaining("Farm already has the GUID");
        for (String bad : List.of("", "../up", "a/b", "a b", ".hidden", "x".repeat(121))) {
            assertThatThrownBy(() -> mods.depot(bad, "Bad")).as(bad).hasMessageStartingWith("A GUID is");
        }
        assertThatThrownBy(() -> mods.depot("ok", " ")).hasMessageContaining("needs a name");
        assertThatThrownBy(() -> depot.prefix("a b")).hasMessageStartingWith("A prefix is");
    }

    @Test
    void aFileThatNoModBindsGetsADepotUntilItsModComes() throws IOException {
        restartWith(
                "lone.cfg",
                "## Settings file was created by plugin Lone Wolf v1.0\n\n[A]\n# Setting type: Int32\nB = 4\n");
        Depot stand = mods.find("lone").orElseThrow();
        assertThat(stand.registered()).isFalse();
        assertThat(mods.depots()).extracting(Depot::name).containsExactly("Farm", "Handset", "Lone Wolf");
        assertThat(game.say("/config set lone A B 5")).isEqualTo("B = 5");

        Depot real = mods.depot("lone", "Wolf");
        assertThat(real.pages()).hasSize(1);
        assertThat(real.config().bind("A", "B", 0).get()).isEqualTo(5);

        assertThat(mods.depots()).extracting(Depot::name).containsExactly("Farm", "Handset", "Wolf");
    }

    @Test
    void listsAreTheSameObjectUntilTheyChange() {
        depot.config().bind("A", "B", 1);
        depot.add(new Hat("red"));
        List<Object> before = List.of(mods.depots(), depot.pages(), depot.problems(), depot.contributions(Hat.class));
        long revision = mods.revision();

        game.say("/config set test.farm A B 2");

        assertThat(mods.depots()).isSameAs(before.get(0));
        assertThat(depot.pages()).isSameAs(before.get(1));
        assertThat(depot.problems()).isSameAs(before.get(2));
        assertThat(depot.contributions(Hat.class)).isSameAs(before.get(3));
        assertThat(mods.revision()).isEqualTo(revision);

        Subscription blue = depot.add(new Hat("blue"));
        assertThat(depot.contributions(Hat.class)).containsExactly(new Hat("red"), new Hat("blue"));
        blue.close();
        assertThat(depot.contributions(Hat.class)).containsExactly(new Hat("red"));
        assertThat(mods.revision()).isGreaterThan(revision);
    }

    @Test
    void unloadingRemovesAllThatTheModRegisteredAndKeepsItsValues() {
        List<String> ran = new ArrayList<>();
        depot.config().bind("A", "Size", 1).alias("size");
        depot.command("sow").runs(call -> {});
        depot.onUpdate("grow", () -> ran.add("grow"));
        depot.add(new Hat("red"));
        mods.commands().execute("/size 4", game.player);

        depot.unload();

        assertThat(game.say("/sow")).startsWith("error: Unknown command");
        assertThat(game.say("/size")).startsWith("error: Unknown command");
        assertThat(ran).isEmpty();
        assertThat(depot.contributions(Hat.class)).isEmpty();
        assertThat(mods.depots()).doesNotContain(depot);
        assertThatThrownBy(() -> depot.command("late")).hasMessage("The depot test.farm has been unloaded");
        IntEntry again =
                mods.depot("test.farm", "Farm").config().bind("A", "Size", 1).alias("size");
        Game.until(() -> again.get() == 4, game);
        assertThat(game.say("/size")).isEqualTo("Size = 4");
    }

    @Test
    void aConfigBoundBeforeItsDepotKeepsItsAliasAndOtherFilesJoinIt() {
        mods.settings().open("early").bind("A", "Size", 1).alias("size");
        assertThat(game.say("/size 2")).isEqualTo("Size = 2");

        Depot early = mods.depot("early", "Early").prefix("!");
        early.config("early/more").bind("A", "B", 1);

        assertThat(game.say("!size")).isEqualTo("Size = 2");
        assertThat(early.pages()).hasSize(2);
        assertThatThrownBy(() -> depot.config("early")).hasMessage("The config early belongs to Early");
    }

    @Test
    void anSpcmActionPublishesItsEvent() throws IOException {
        Files.writeString(folder.resolve("Bells.json"), """
                {"categories": {"category_a": {"settings": {"ring": {"type": "action:Go,ring-now"}}}}}
                """);
        restartWith("Bells-settings.txt", "{}");
        List<String> heard = new ArrayList<>();
        depot.events().subscribe("Bells", "ring-now", payload -> heard.add("rung"));

        ((Action) mods.find("Bells")
                        .orElseThrow()
                        .pages()
                        .get(0)
                        .groups()
                        .get(0)
                        .items()
                        .get(0))
                .run();
        mods.pump();

        assertThat(heard).containsExactly("rung");
    }

    @Test
    void aNoticeFromAnyThreadCarriesTheModsName() throws InterruptedException {
        Thread worker = new Thread(() -> depot.notify("Ripe"));
        worker.start();
        worker.join();
        mods.pump();

        assertThat(game.notices).extracting(Notice::toString).containsExactly("Farm: Ripe");
    }

    @Test
    void aServiceIsMadeOnceAndClosedWithTheMods() {
        List<String> log = new ArrayList<>();
        AutoCloseable first = mods.service(AutoCloseable.class, unused -> () -> log.add("closed"));

        assertThat(mods.service(AutoCloseable.class, unused -> () -> log.add("second")))
                .isSameAs(first);
        mods.close();
        mods.close();
        assertThat(log).containsExactly("closed");
    }

    @Test
    void closingEndsEveryThread() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Mods other = Mods.in(folder.resolve("other"));
        Sync.of(other).serve();
        other.depot("a", "A").config().bind("A", "B", 1).share();
        other.pump();
        List<Thread> started = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread) && thread.getName().startsWith("handset"))
                .toList();

        other.close();

        assertThat(started).hasSize(2).allMatch(Thread::isDaemon);
        Game.until(() -> started.stream().noneMatch(Thread::isAlive));
    }

    @Test
    void aSaveThatFailsOnClosingIsStillReported() throws IOException {
        Files.writeString(folder.resolve("sub"), "a file where a folder is needed");
        depot.config("sub/late").bind("A", "On", true);
        mods.close();
        assertThat(game.notices).singleElement().asString().startsWith("Could not save late.cfg");
    }

    @Test
    void aFolderBelowAFileIsRefusedAtOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertThatThrownBy(() -> Mods.in(file.resolve("config"))).hasMessage(file + ": not a folder");
    }

    @Test
    void declaringMethodsCanBeCalledByReflectionFromAnotherPackage() throws ReflectiveOperationException {
        IntEntry lives = depot.config().bind("Rules", "Lives", 3);
        for (Method method : IntEntry.class.getMethods()) {
            assertThat(Modifier.isPublic(method.getDeclaringClass().getModifiers()))
                    .as("%s", method)
                    .isTrue();
        }
        IntEntry.class.getMethod("share").invoke(lives);
        assertThat(lives.shared()).isTrue();
    }

    @Test
    void aSettingOfAnUnloadedModNoLongerDisablesAnother() {
        Depot other = mods.depot("test.other", "Other");
        IntEntry lives = depot.config()
                .bind("Rules", "Lives", 3)
                .dependsOn(other.config().bind("A", "On", false));
        assertThat(lives.enabled()).isFalse();
        other.unload();
        assertThat(lives.enabled()).isTrue();
    }

    @Test
    void aNullListenerIsRefusedWhereItIsGiven() {
        assertThatThrownBy(() -> mods.onNotice(null))
                .isInstanceOf(NullPointerException.class)
                .hasMessage("listener");
    }
}
