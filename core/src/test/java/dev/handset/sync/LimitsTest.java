package dev.handset.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.Entry;
import dev.handset.depot.Game;
import dev.handset.sync.netty.NettyServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each test has one peer that misbehaves, beside a good client that must not notice. */
class LimitsTest extends WithTwoGames {
    private static final Limits HASTY = Limits.DEFAULT.withTimeout(Duration.ofMillis(800));
    private static final Message HELLO = new Message.Hello("Mal", "", List.of());

    private final List<String> activity = new ArrayList<>();
    private final Pipe bad = new Pipe("bad-address");
    private SyncServer server;
    private SyncClient client;
    private Pipe good;
    private Link.Receiver fromBad;

    private void start(Limits limits) {
        server = Sync.of(host.mods).serve(limits);
        server.onActivity(activity::add);
        client = Sync.of(player.mods).join("Ada", "", limits);
        good = Pipe.join(server, client);
        until(client::synced);
    }

    private void startWithBadPeer(Limits limits) {
        start(limits);
        fromBad = server.accept(bad);
    }

    private void send(Message message) {
        Frames.of(message).forEach(fromBad::frame);
    }

    private void assertDropped(String cause, Runnable meanwhile) {
        until(() -> {
            meanwhile.run();
            return bad.closed
                    && activity.stream().anyMatch(line -> line.contains("bad-address") && line.endsWith(cause));
        });
        assertThat(bad.goodbye()).endsWith(cause);
        hostSpeed.set(7f);
        until(() -> playerSpeed.get() == 7);
        assertThat(good.closed).isFalse();
    }

    private void assertDropped(String cause) {
        assertDropped(cause, () -> {});
    }

    private Runnable pinging() {
        int[] calls = {0};
        return () -> {
            if (calls[0]++ % 20 == 0) send(new Message.Ping());
        };
    }

    private static String noise(int bytes, int seed) {
        byte[] noise = new byte[bytes];
        new Random(seed).nextBytes(noise);
        return Base64.getEncoder().encodeToString(noise);
    }

    @Test
    void aDamagedFrame() {
        startWithBadPeer(Limits.DEFAULT);
        fromBad.frame(new byte[40]);
        assertDropped("a frame fails its checksum");
    }

    @Test
    void anOversizedFrame() {
        startWithBadPeer(Limits.DEFAULT);
        fromBad.frame(new byte[Link.MAX_FRAME + 1]);
        assertDropped("a frame is larger than 32000 bytes");
    }

    @Test
    void aMessageThatWouldInflateTooFar() {
        startWithBadPeer(Limits.DEFAULT);
        send(new Message.Login("0".repeat(1 << 20)));
        assertDropped("a message is larger than 128 KiB");
    }

    @Test
    void anotherProtocolVersion() {
        startWithBadPeer(Limits.DEFAULT);
        Frames.cut(new byte[] {1, 2, 99}).forEach(fromBad::frame);
        assertDropped("the client speaks sync protocol 2 and the server 1");
    }

    @Test
    void aRequestBeforeTheGreeting() {
        startWithBadPeer(Limits.DEFAULT);
        send(new Message.Reload("test.farm"));
        assertDropped("a message is out of place");
    }

    @Test
    void tooManyMessages() {
        startWithBadPeer(Limits.DEFAULT);
        for (int i = 0; i < 2000; i++) send(new Message.Ping());
        assertDropped("more than 200 messages a second");
    }

    @Test
    void oneClientTooMany() {
        startWithBadPeer(Limits.DEFAULT.withMaxClients(1));
        assertDropped("the server is full");
    }

    @Test
    void pingsButNoGreeting() {
        startWithBadPeer(HASTY);
        assertDropped("no greeting within 800ms", pinging());
    }

    @Test
    void chunksThatNeverFinish() {
        startWithBadPeer(Limits.DEFAULT.withTimeout(Duration.ofSeconds(2)).withMessageTimeout(Duration.ofMillis(200)));
        send(HELLO);
        fromBad.frame(Frames.of(new Message.Login(noise(60_000, 1))).get(0));
        assertDropped("a message stayed unfinished for 200ms", pinging());
    }

    @Test
    void aReaderThatTakesNothing() {
        bad.clogged = true;
        startWithBadPeer(HASTY);
        send(HELLO);
        assertDropped("too slow to read: nothing was taken for 800ms", pinging());
    }

    @Test
    void aReaderThatFallsTooFarBehind() {
        Entry<String> text = hostFarm.config().bind("Field", "Map", "").share();
        bad.clogged = true;
        startWithBadPeer(Limits.DEFAULT.withMaxBacklog(200_000));
        send(HELLO);
        int[] seed = {0};
        assertDropped("too slow to read: more than 200000 bytes are waiting", () -> text.set(noise(50_000, seed[0]++)));
    }

    @Test
    void aSocketThatIsNeverRead() throws IOException {
        Path map = Files.writeString(folder.resolve("map"), noise(6_000_000, 1));
        Sync.of(host.mods).sharing(hostFarm).file("map", map, content -> {});
        Sync.of(host.mods).sharing(hostFarm).file("same map", map, content -> {});
        server = Sync.of(host.mods).serve(HASTY);
        server.onActivity(activity::add);
        try (NettyServer listening = NettyServer.listen(server, new InetSocketAddress("127.0.0.1", 0));
                Socket socket = new Socket()) {
            socket.setReceiveBufferSize(4096);
            socket.connect(listening.address());
            write(socket, HELLO);
            int[] calls = {0};
            until(() -> {
                if (calls[0]++ % 20 == 0) write(socket, new Message.Ping());
                return activity.size() == 2;
            });
        }

        assertThat(activity.get(1)).endsWith("is gone: too slow to read: nothing was taken for 800ms");
    }

    private static void write(Socket socket, Message message) {
        byte[] frame = Frames.of(message).get(0);
        try {
            socket.getOutputStream()
                    .write(ByteBuffer.allocate(2 + frame.length)
                            .putShort((short) frame.length)
                            .put(frame)
                            .array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void editsPilingUpWhileTheGameIsBusy() {
        startWithBadPeer(Limits.DEFAULT);
        send(HELLO);
        for (int i = 0; i < 10; i++) send(new Message.Login("0".repeat(100_000)));
        Game.until(() -> bad.closed);
        assertDropped("more than 512 KiB of messages are waiting to be handled");
    }

    @Test
    void aLocalEntryCannotBeEditedFromOutsideEvenWhenUnlocked() {
        Entry<String> password = hostFarm.config().bind("Admin", "Password", "secret");
        startWithBadPeer(Limits.DEFAULT);
        server.setLocked(false);
        send(HELLO);
        send(new Message.Edit(List.of(
                new Message.Value(new Message.Address("test.farm", "Admin", "Password"), "String", "mine"),
                new Message.Value(new Message.Address("test.farm", "Movement", "Speed"), "Single", "5"))));

        until(() -> playerSpeed.get() == 5);

        assertThat(password.value()).isEqualTo("secret");
    }

    @Test
    void theClientsOwnValuesReturnWhenTheServerGoesSilent() {
        start(HASTY);

        good.lossy = true;
        until(() -> !client.synced());

        assertThat(playerSpeed.get()).isEqualTo(2);
        assertThat(client.cause()).isEqualTo("Disconnected from server-address: nothing was heard for 800ms");
    }

    @Test
    void aGameThatStopsPumpingStaysConnected() {
        start(HASTY);
        int before = good.sent.size();

        Game.until(() -> good.sent.size() >= before + 6);

        assertThat(good.closed).isFalse();
    }
}
