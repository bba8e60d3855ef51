package dev.handset.demo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.demo.DemoFailure;
import dev.handset.depot.Mods;
import dev.handset.sync.Sync;
import dev.handset.sync.SyncServer;
import dev.handset.sync.netty.NettyServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "server", description = "A dedicated server with a console. Runs until /stop or a signal.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ServerCommand implements Callable<Integer> {
    private static final int TOKEN_BYTES = 16;

    @Spec
    CommandSpec spec;

    @Option(names = "--port", paramLabel = "P", required = true, description = "The TCP port; 0 takes any free one.")
    int port;

    @Option(names = "--config-dir", paramLabel = "D", description = "The folder of the settings. Default: config.")
    Path configDir = Path.of("config");

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "The address to listen on. Default: 127.0.0.1.")
    String bind = "127.0.0.1";

    @Mixin
    ModsOption modFiles;

    private boolean stopped;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port is from 0 to 65535, not " + port);
        }
        try (Mods mods = Mods.in(configDir)) {
            Console console = new Console(mods, spec.commandLine());
            StopCommand.declare(mods.handset(), () -> stopped = true);
            modFiles.load(mods);
            serve(Sync.of(mods).serve(), console);
        }
        return 0;
    }

    private void serve(SyncServer server, Console console) throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        String token = newToken();
        server.setAdmins(guest ->
                MessageDigest.isEqual(token.getBytes(UTF_8), guest.credential().getBytes(UTF_8)));
        server.onActivity(err::println);
        // The sync server closes first, so that its clients hear why.
        try (NettyServer transport = NettyServer.listen(server, new InetSocketAddress(bind, port));
                server) {
            spec.commandLine().getOut().println("listening on " + transport);
            err.println("admin token: " + token);
            console.runUntil(() -> stopped);
        } catch (IOException failure) {
            throw new DemoFailure(String.valueOf(failure.getMessage()), failure);
        }
    }

    private static String newToken() {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }
}
