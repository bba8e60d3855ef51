package dev.handset.sync.netty;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.sync.Sync;
import dev.handset.sync.SyncClient;
import dev.handset.sync.SyncServer;
import dev.handset.sync.WithTwoGames;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NettyTest extends WithTwoGames {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);
    private static final String PASSWORD = "for-tests";

    private final List<String> activity = new ArrayList<>();
    private SyncServer server;
    private SyncClient client;

    @BeforeEach
    void startSync() {
        server = Sync.of(host.mods).serve();
        server.onActivity(activity::add);
        client = Sync.of(player.mods).join("Ada");
    }

    private NettyClient connect(NettyServer to) {
        return NettyClient.connect(client, "127.0.0.1", to.address().getPort());
    }

    /** Holds and trusts a new self-signed certificate for 127.0.0.1. */
    private SSLContext selfSigned() throws Exception {
        Path file = folder.resolve("keys.p12");
        List<String> keytool = new ArrayList<>();
        keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.addAll(List.of("-genkeypair -keyalg EC -dname CN=test -ext SAN=IP:127.0.0.1".split(" ")));
        keytool.addAll(List.of("-storepass", PASSWORD, "-keystore", file.toString()));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    @Test
    void theClientReconnectsWhenTheServerIsBack() throws IOException {
        NettyServer first = NettyServer.listen(server, ANY_PORT);
        try (NettyClient connection = connect(first)) {
            until(() -> playerSpeed.get() == 6);
            first.close();
            until(() -> playerSpeed.get() == 2);

            hostSpeed.set(8f);
            try (NettyServer second = NettyServer.listen(server, first.address())) {
                until(() -> playerSpeed.get() == 8);
                assertThat(client.cause()).isEmpty();
            }
        }
    }

    @Test
    void theLargestFileCrossesTheWire() throws IOException {
        byte[] large = new byte[8 << 20];
        new Random(2).nextBytes(large);
        byte[][] latest = {new byte[0]};
        Sync.of(host.mods).sharing(hostFarm).file("map", Files.write(folder.resolve("map"), large), content -> {});
        Sync.of(player.mods).sharing(playerFarm).file("map", folder.resolve("none"), content -> latest[0] = content);

        try (NettyServer listening = NettyServer.listen(server, ANY_PORT);
                NettyClient connection = connect(listening)) {
            until(() -> latest[0].length > 0);
            assertThat(Arrays.equals(latest[0], large)).isTrue();
        }
    }

    @Test
    void aRefusalArrivesWithItsCause() throws IOException {
        Sync.of(host.mods).sharing(hostFarm.version("2.0")).requireVersion("2.0");

        try (NettyServer listening = NettyServer.listen(server, ANY_PORT);
                NettyClient connection = connect(listening)) {
            until(() -> !client.cause().isEmpty());

            assertThat(client.cause()).startsWith("Refused by " + listening).contains("2.0 or later");
            assertThat(client.wantsConnection()).isFalse();
        }
    }

    @Test
    void tlsNeedsATrustedCertificateThatNamesTheHost() throws Exception {
        SSLContext tls = selfSigned();
        try (NettyServer listening = NettyServer.listen(server, ANY_PORT, tls)) {
            int port = listening.address().getPort();
            try (NettyClient trusting = NettyClient.connect(client, "127.0.0.1", port, tls)) {
                until(() -> playerSpeed.get() == 6);
            }
            until(() -> !client.synced());
            try (NettyClient otherName = NettyClient.connect(client, "localhost", port, tls)) {
                until(() ->
                        client.cause().contains("TLS failed") && client.cause().contains("matching localhost"));
            }
            try (NettyClient untrusting = NettyClient.connect(client, "127.0.0.1", port, SSLContext.getDefault())) {
                until(() -> client.cause().contains("127.0.0.1:" + port + ": TLS failed"));
            }
            try (NettyClient plain = connect(listening)) {
                until(() -> activity.stream().anyMatch(line -> line.endsWith("does not speak TLS")));
            }
            assertThat(playerSpeed.get()).isEqualTo(2);
        }
    }

    @Test
    void aStrangerThatSpeaksAnotherProtocolIsDroppedAtOnce() throws IOException {
        try (NettyServer listening = NettyServer.listen(server, ANY_PORT);
                Socket stranger = new Socket(
                        InetAddress.getLoopbackAddress(), listening.address().getPort())) {
            stranger.getOutputStream().write("zzzz".getBytes(US_ASCII));
            stranger.getOutputStream().write(new byte[32_000]);
            until(() -> !activity.isEmpty());

            assertThat(activity.get(0)).endsWith("a frame fails its checksum");
        }
    }

    @Test
    void aPortInUseAndAClosedPortAreExplained() throws IOException {
        NettyServer listening = NettyServer.listen(server, ANY_PORT);
        assertThatThrownBy(() -> NettyServer.listen(server, listening.address()))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("cannot listen on " + listening + ": ");
        listening.close();

        try (NettyClient connection = connect(listening)) {
            until(() -> !client.cause().isEmpty());
            assertThat(client.cause()).startsWith("Cannot reach " + listening + ": Connection refused");
        }
    }
}
