package dev.handset.demo.cli;

import dev.handset.demo.DemoFailure;
import dev.handset.depot.Mods;
import dev.handset.host.Subscription;
import dev.handset.sync.Sync;
import dev.handset.sync.SyncClient;
import dev.handset.sync.netty.NettyClient;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --connect} option, for any command to mix in. */
final class ConnectOption {
    private static final long PATIENCE_SECONDS = 5;
    private static final long PUMP_MILLIS = 5;

    @Option(
            names = "--connect",
            paramLabel = "HOST:PORT",
            converter = Converter.class,
            description = "Joins a server, whose shared settings then hold.")
    @Nullable
    Server server;

    record Server(String host, int port) {}

    static final class Converter implements ITypeConverter<Server> {
        private static final Pattern FORM = Pattern.compile("(?:\\[([^\\s\\]]+)]|([^\\s:\\[\\]]+)):(\\d{1,5})");

        @Override
        public Server convert(String text) {
            Matcher parts = FORM.matcher(text);
            int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
            if (port < 1 || port > 65_535) {
                throw new TypeConversionException("expected HOST:PORT with a port from 1 to 65535, got '" + text + "'");
            }
            return new Server(parts.group(1) != null ? parts.group(1) : parts.group(2), port);
        }
    }

    boolean given() {
        return server != null;
    }

    /** Starts to connect, if the option was given, and keeps trying until the handle is closed. */
    Subscription connect(Mods mods, String name) {
        Sync sync = Sync.of(mods);
        if (server == null) return () -> {};
        SyncClient client = sync.join(name);
        NettyClient transport = NettyClient.connect(client, server.host(), server.port());
        return () -> {
            client.close();
            transport.close();
        };
    }

    /** Pumps until the first sync is in. A server that is only just starting gets a few seconds. */
    static void awaitFirstSync(Mods mods) {
        SyncClient client = Sync.of(mods).client().orElse(null);
        long start = System.nanoTime();
        while (client != null && !client.synced()) {
            boolean patient = System.nanoTime() - start < TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            if (!client.cause().isEmpty() && (client.refused() || !patient)) throw new DemoFailure(client.cause());
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PUMP_MILLIS));
            mods.pump();
        }
    }
}
