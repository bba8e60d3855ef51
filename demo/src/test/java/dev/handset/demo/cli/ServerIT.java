package dev.handset.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumingThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServerIT {
    @TempDir
    Path folder;

    private Path withSpeed(String who, String speed) throws IOException {
        Path config = Files.createDirectories(folder.resolve(who));
        Files.writeString(config.resolve("demo.player.cfg"), "[Movement]\nSpeed = " + speed + "\n");
        return config;
    }

    private String fileOf(String who) throws IOException {
        return Files.readString(folder.resolve(who).resolve("demo.player.cfg"));
    }

    private static void awaitSpeed(Running console, String reply) throws Exception {
        for (int tries = 0; tries < 400 && !console.ask("/speed").equals(reply); tries++) Thread.sleep(50);
        assertThat(console.ask("/speed")).isEqualTo(reply);
    }

    @Test
    void theServersSpeedHoldsFollowsItsFileAndGoesWhenItIsKilled() throws Exception {
        try (Running server = Running.demo("server", "--port", 0, "--config-dir", withSpeed("server", "6"))) {
            server.endInput();
            String address = server.awaitOut("listening on ");
            assertThat(address).startsWith("127.0.0.1:");
            try (Running console = Running.demo("console", "--connect", address, "--config-dir", withSpeed("a", "2"));
                    Running game = Running.demo(
                            "play", "--size", "320x240", "--connect", address, "--config-dir", withSpeed("b", "4"))) {
                assertThat(console.ask("/speed")).isEqualTo("Speed = 6 [server]");
                assertThat(console.ask("/speed 9")).startsWith("error: ").contains("locked");
                assertThat(console.ask("/name Ada")).isEqualTo("Name = Ada");
                game.awaitOut("speed 6.0");

                withSpeed("server", "8.5");
                awaitSpeed(console, "Speed = 8.5 [server]");
                game.awaitOut("speed 8.5");

                server.kill();
                awaitSpeed(console, "Speed = 2");
                game.awaitOut("speed 4.0");
                console.endInput();
                assertThat(console.exitStatus()).isZero();
            }
        }
        assertThat(fileOf("a")).contains("Speed = 2", "Name = Ada");
        assertThat(fileOf("b")).contains("Speed = 4");
    }

    @Test
    void theTokenMakesAnAdminWhoseEditTheServerSaves() throws Exception {
        try (Running server = Running.demo("server", "--port", 0, "--config-dir", withSpeed("server", "6"))) {
            String address = server.awaitOut("listening on ");
            String token = server.awaitErr("admin token: ");
            try (Running console = Running.demo("console", "--connect", address, "--config-dir", withSpeed("a", "2"))) {
                console.type("/sync login guess\n/sync login " + token + "\n/speed 9\n/speed\n");
                console.endInput();

                assertThat(console.exitStatus()).isZero();
                assertThat(console.out()).hasSize(4).endsWith("Speed = 9 [server]");
                assertThat(console.out().get(0)).startsWith("error: ");
            }
            assertThat(server.ask("/stop")).isEqualTo("Stopping");
            assertThat(server.exitStatus()).isZero();
        }
        assertThat(fileOf("server")).contains("Speed = 9");
        assertThat(fileOf("a")).contains("Speed = 2");
    }

    @Test
    void aSignalSavesAndAnAbsentServerOrATakenPortIsOneLine() throws Exception {
        String address;
        try (Running server = Running.demo("server", "--port", 0, "--config-dir", withSpeed("server", "6"))) {
            address = server.awaitOut("listening on ");
            assertThat(server.ask("/speed 7")).isEqualTo("Speed = 7");
            server.signal();
            server.exitStatus();
        }
        // Windows has no signal that lets a process finish.
        assumingThat(
                !OS.WINDOWS.isCurrentOs(), () -> assertThat(fileOf("server")).contains("Speed = 7"));

        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Running server =
                        Running.demo("server", "--port", taken.getLocalPort(), "--config-dir", folder.resolve("b"));
                Running console = Running.demo("console", "--connect", address, "--config-dir", folder.resolve("a"))) {
            assertThat(server.exitStatus()).isEqualTo(1);
            assertThat(server.err()).singleElement().asString().startsWith("error: cannot listen on 127.0.0.1:");
            assertThat(console.exitStatus()).isEqualTo(1);
            assertThat(console.err()).singleElement().asString().startsWith("error: Cannot reach " + address);
        }
    }
}
