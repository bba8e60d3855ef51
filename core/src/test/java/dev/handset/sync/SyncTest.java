package dev.handset.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.config.IntEntry;
import dev.handset.config.Layer;
import dev.handset.depot.Depot;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SyncTest extends WithTwoGames {
    private SyncServer server;
    private SyncClient client;

    @BeforeEach
    void startSync() {
        server = Sync.of(host.mods).serve();
        server.setAdmins(guest -> guest.credential().equals("sesame"));
        client = Sync.of(player.mods).join("Ada");
    }

    private Pipe join() {
        Pipe pipe = Pipe.join(server, client);
        until(() -> client.synced() || client.refused() && !client.cause().isEmpty());
        return pipe;
    }

    private String ask(String line) {
        player.say(line);
        until(() -> !client.waiting());
        return player.replied();
    }

    @Test
    void theServersValueHoldsAndTheClientsOwnReturnsOnDisconnect() throws IOException {
        Pipe pipe = join();

        assertThat(playerSpeed.get()).isEqualTo(6);
        assertThat(playerSpeed.locked()).isTrue();
        assertThat(player.say("/speed")).isEqualTo("Speed = 6 [server]");
        assertThat(player.say("/speed 9")).startsWith("error: ").contains("locked", "server-address");
        assertThat(player.say("/config reset test.farm Movement Speed"))
                .startsWith("error: ")
                .contains("locked");

        pipe.close();
        until(() -> !client.synced());
        assertThat(player.say("/speed")).isEqualTo("Speed = 2");
        player.close();
        assertThat(Files.readString(folder.resolve("player/test.farm.cfg")))
                .contains("Speed = 2")
                .doesNotContain("= 6");
    }

    @Test
    void afterJoiningOnlyTheChangeTravels() {
        for (Depot farm : List.of(hostFarm, playerFarm)) {
            for (int i = 0; i < 1000; i++) {
                farm.config().bind("Fields", "Field " + i, i).share();
            }
        }
        Pipe pipe = join();
        pipe.sent.clear();

        host.say("/speed 7");
        until(() -> playerSpeed.get() == 7);

        assertThat(pipe.sent.stream().mapToInt(frame -> frame.length).sum()).isLessThan(100);
    }

    @Test
    void anEditOfTheServersFileReachesTheClientAndBothCallbacks() throws IOException {
        List<String> calls = new ArrayList<>();
        Sync.of(host.mods).sharing(hostFarm).onReload(() -> calls.add("reloaded " + hostSpeed.get()));
        Sync.of(player.mods).sharing(playerFarm).onServerConfig(() -> calls.add("received " + playerSpeed.get()));
        join();
        host.mods.disk().flush();

        Files.writeString(folder.resolve("host/test.farm.cfg"), "[Movement]\nSpeed = 8.5\n");
        until(() -> playerSpeed.get() == 8.5f);

        assertThat(calls).containsExactly("received 6.0", "reloaded 8.5", "received 8.5");
    }

    @Test
    void aValueThatChangesInEveryFrameDoesNotFloodTheClient() {
        Pipe pipe = join();

        for (int i = 0; i <= 3000; i++) {
            hostSpeed.set(1 + i / 1000f);
            host.mods.pump();
        }
        until(() -> playerSpeed.get() == 4);

        assertThat(pipe.closed).isFalse();
    }

    @Test
    void anUnknownModOrABadValueCostsThatEntryOnly() {
        host.mods.depot("only.server", "Extra").config().bind("A", "B", 1).share();
        hostFarm.config().bind("Field", "Size", 99).share();
        hostFarm.config().bind("Field", "Crop", "rye").share();
        hostFarm.config().bind("Field", "Private", 5).share();
        IntEntry size = playerFarm.config().bind("Field", "Size", 3).range(1, 9).share();
        IntEntry crop = playerFarm.config().bind("Field", "Crop", 4).share();
        IntEntry local = playerFarm.config().bind("Field", "Private", 1);

        join();

        assertThat(List.of(size.get(), crop.get(), local.get())).containsExactly(3, 4, 1);
        assertThat(playerSpeed.get()).isEqualTo(6);
        assertThat(client.problems())
                .containsExactlyInAnyOrder(
                        "only.server: this mod is not installed here",
                        "test.farm [Field] Size: expected a whole number from 1 to 9, got \"99\"",
                        "test.farm [Field] Crop: it is String on the server but Int32 here",
                        "test.farm [Field] Private: it is not shared here");
    }

    @Test
    void entriesBoundAfterJoiningAreSyncedAndAnUnloadedModLetsGo() {
        join();
        Depot late = host.mods.depot("test.late", "Late");
        late.config().bind("A", "B", 7).share();
        until(() -> !client.problems().isEmpty());

        IntEntry entry = player.mods
                .depot("test.late", "Late")
                .config()
                .bind("A", "B", 1)
                .share();
        until(() -> entry.get() == 7);
        assertThat(client.problems()).isEmpty();

        late.unload();
        until(() -> entry.get() == 1);
        assertThat(entry.locked()).isFalse();
    }

    private static class Base {
        Entry<?> inherited;
    }

    private static final class Plugin extends Base {
        private final IntEntry size;
        private final transient IntEntry volume;
        private final Entry<KeyChord> hotkey;

        Plugin(Config config) {
            inherited = config.bind("Field", "Wet", true);
            size = config.bind("Field", "Size", 1);
            volume = config.bind("Field", "Volume", 1);
            hotkey = config.bind("Field", "Key", KeyChord.of(Key.K));
        }
    }

    @Test
    void discoverySharesEntryFieldsButNotTransientOnesOrHotkeys() {
        Plugin plugin = new Plugin(hostFarm.config());

        Sync.of(host.mods).sharing(hostFarm).discover(plugin);

        assertThat(List.of(plugin.inherited, plugin.size)).allMatch(Entry::shared);
        assertThat(List.of(plugin.volume, plugin.hotkey)).noneMatch(Entry::shared);
        assertThatThrownBy(() -> Sync.of(host.mods).sharing(hostFarm).discover(new Base()))
                .hasMessageContaining("Base.inherited is null");
    }

    @Test
    void aClientWithTooOldAModIsRefusedAndToldWhy() {
        Sync.of(host.mods).sharing(hostFarm.version("1.10.2")).requireVersion("1.10");
        playerFarm.version("1.9.7");
        join();

        assertThat(client.cause())
                .isEqualTo("Refused by server-address: the server needs Farm (test.farm) 1.10 or later, "
                        + "and the client has 1.9.7");
        assertThat(client.wantsConnection()).isFalse();
        assertThat(playerSpeed.get()).isEqualTo(2);

        playerFarm.version("1.10.0");
        Pipe.join(server, client);
        until(client::synced);
    }

    @Test
    void aRequiredModMustBeThereAndAClientMayRequireToo() {
        Sync.of(host.mods)
                .sharing(host.mods.depot("test.core", "Core").version("2"))
                .requireVersion("2");
        Sync.of(player.mods).sharing(playerFarm.version("3.0")).requireVersion("3.0");
        hostFarm.version("3.0-beta");

        join();

        assertThat(client.cause())
                .contains("the server needs Core (test.core) 2 or later, and the client lacks it")
                .contains("the client needs Farm (test.farm) 3.0 or later, and the server has 3.0-beta");
    }

    @Test
    void anAdminChangesTheServersValueAndNotTheirOwn() {
        join();

        assertThat(ask("/sync login wrong")).startsWith("error: ");
        assertThat(ask("/sync reload test.farm")).isEqualTo("error: Only an admin may reload the server's settings");
        assertThat(ask("/sync login sesame")).contains("admin");
        assertThat(ask("/speed 9")).isEqualTo("Speed = 9 [sent to the server]");

        assertThat(hostSpeed.get()).isEqualTo(9);
        assertThat(playerSpeed.get()).isEqualTo(9);
        assertThat(playerSpeed.valueIn(Layer.FILE)).isEqualTo(2);
        assertThat(ask("/sync reload test.farm")).isEqualTo("Reloading test.farm on the server");
        assertThat(player.mods.commands().history()).noneMatch(line -> line.contains("sesame"));
    }

    @Test
    void anyoneMayEditOnceTheServerIsUnlockedButItsOwnBoundsHold() {
        IntEntry hostSize =
                hostFarm.config().bind("Field", "Size", 3).range(1, 5).share();
        IntEntry playerSize = playerFarm.config().bind("Field", "Size", 3).share();
        join();
        host.say("/sync lock off");
        until(() -> !playerSpeed.locked());

        playerSize.set(50);
        playerSpeed.set(4f);
        until(() -> !client.waiting());

        assertThat(hostSpeed.get()).isEqualTo(4);
        assertThat(List.of(hostSize.get(), playerSize.get())).containsOnly(3);
        assertThat(player.told()).anyMatch(text -> text.contains("Size") && text.contains("from 1 to 5"));
    }

    @Test
    void theServerChecksAdminsItselfAtEveryEdit() {
        join();
        ask("/sync login sesame");
        boolean[] trusted = {true};
        server.setAdmins(guest -> trusted[0]);
        trusted[0] = false;

        ask("/speed 9");

        assertThat(hostSpeed.get()).isEqualTo(6);
        assertThat(playerSpeed.locked()).isTrue();
        assertThat(player.told()).anyMatch(text -> text.contains("only an admin"));
    }

    @Test
    void guessingTheCredentialEndsTheConnection() {
        join();

        for (int i = 0; i < 5; i++) ask("/sync login guess" + i);

        until(() -> !client.synced());
        assertThat(client.cause()).endsWith("5 failed logins");
    }

    @Test
    void aWatchedFileReachesTheCallbackAndNeverTheClientsDisk() throws IOException {
        byte[] large = new byte[1 << 20];
        new Random(1).nextBytes(large);
        Path served = Files.write(folder.resolve("loot-host.bin"), large);
        Path own = Files.writeString(folder.resolve("loot-player.bin"), "own");
        byte[][] latest = {new byte[0]};
        Sync.of(host.mods).sharing(hostFarm).file("loot", served, content -> {});
        Sync.of(player.mods).sharing(playerFarm).file("loot", own, content -> latest[0] = content);
        until(() -> new String(latest[0], UTF_8).equals("own"));

        Pipe pipe = join();
        until(() -> Arrays.equals(latest[0], large));
        Files.writeString(served, "second");
        until(() -> new String(latest[0], UTF_8).equals("second"));
        assertThat(own).hasContent("own");

        pipe.close();
        until(() -> new String(latest[0], UTF_8).equals("own"));
    }

    @Test
    void aFileDeclaredAfterJoiningIsSyncedUntilTheServersModIsUnloaded() throws IOException {
        Path served = Files.writeString(folder.resolve("loot.txt"), "gold");
        Sync.of(host.mods).sharing(hostFarm).file("loot", served, content -> {});
        join();
        String[] latest = {""};

        Sync.of(player.mods)
                .sharing(playerFarm)
                .file("loot", folder.resolve("none"), content -> latest[0] = new String(content, UTF_8));
        until(() -> latest[0].equals("gold"));
        hostFarm.unload();
        until(() -> latest[0].isEmpty());

        assertThat(client.synced()).isTrue();
    }

    @Test
    void syncListShowsTheStateAndWhatIsShared() {
        hostFarm.config().bind("Look", "Name", "Tom");
        assertThat(player.say("/sync list")).startsWith("Not connected");
        join();

        assertThat(host.say("/sync list").lines())
                .containsExactly("Serving 1 client, locked", "  Ada (client-address)", "test.farm: 1 shared, 1 local");
        assertThat(host.say("/sync list test.farm").lines())
                .containsExactly("[Movement] Speed = 6", "[Look] Name = Tom (local)");
        assertThat(player.say("/sync list")).startsWith("Synced with server-address, locked");
    }

    @Test
    void stoppingTheServerTellsItsClients() {
        join();

        server.close();
        until(() -> !client.synced());

        assertThat(client.cause()).isEqualTo("Disconnected from server-address: the server has stopped");
        assertThat(playerSpeed.get()).isEqualTo(2);
        assertThat(Sync.of(host.mods).server()).isEmpty();
    }

    @Test
    void anEditFromAnotherThreadIsHandedToTheGamesThread() {
        join();
        ask("/sync login sesame");

        CompletableFuture.runAsync(() -> playerSpeed.set(9f)).join();

        assertThat(client.waiting()).as("queued before the game pumps").isFalse();
        until(() -> hostSpeed.get() == 9);
    }
}
