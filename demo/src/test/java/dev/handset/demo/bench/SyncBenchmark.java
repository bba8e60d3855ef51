package dev.handset.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.config.Config;
import dev.handset.config.IntEntry;
import dev.handset.demo.cli.Running;
import dev.handset.depot.Mods;
import dev.handset.sync.Guest;
import dev.handset.sync.Sync;
import dev.handset.sync.SyncServer;
import dev.handset.sync.netty.NettyClient;
import dev.handset.sync.netty.NettyServer;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * 200 whole clients with 5,000 shared entries each join a server on loopback, which is a process of its own with a
 * 256 MiB heap. Takes an empty folder to work in, and fails if a target is missed or a phase takes over two minutes.
 */
public final class SyncBenchmark {
    private static final int CLIENTS = 200;
    private static final int MODS = 50;
    private static final int ENTRIES = 5_000;
    private static final int CHANGES = 20;
    private static final int MAX_BYTES_PER_CHANGE = 200;
    private static final int LENGTH_PREFIX = 2;

    private record Client(Mods mods, IntEntry[] entries) {}

    private SyncBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        if (args.length > 1) serve(folder);
        else measure(folder);
    }

    private static IntEntry[] bind(Mods mods) {
        IntEntry[] entries = new IntEntry[ENTRIES];
        for (int mod = 0, next = 0; mod < MODS; mod++) {
            Config config = mods.depot("benchmark.mod" + mod, "Mod " + mod).config();
            for (int i = 0; i < ENTRIES / MODS; i++, next++) {
                entries[next] = config.bind("Section " + i / 10, "Setting number " + next, -1)
                        .share();
            }
        }
        return entries;
    }

    private static int[] serversValues() {
        return new Random(1).ints(ENTRIES, 0, 1_000_000).toArray();
    }

    private static void measure(Path folder) throws Exception {
        List<Client> clients = new ArrayList<>();
        for (int i = 0; i < CLIENTS; i++) {
            Mods mods = Mods.in(folder.resolve("client" + i));
            clients.add(new Client(mods, bind(mods)));
            mods.pump();
            mods.disk().flush();
        }
        List<NettyClient> connections = new ArrayList<>();
        String classPath = System.getProperty("java.class.path");
        String serverFolder = folder.resolve("server").toString();
        try (Running server = new Running(
                List.of("-Xmx256m", "-cp", classPath, SyncBenchmark.class.getName(), serverFolder, "serve"))) {
            int port = Integer.parseInt(server.awaitOut("port "));
            int[] values = serversValues();
            long start = System.nanoTime();
            for (Client client : clients) {
                connections.add(NettyClient.connect(Sync.of(client.mods).join("bot"), "127.0.0.1", port));
            }
            await(clients, client -> hasAll(client, values));
            print("%d clients hold all %d values after %.1f s", CLIENTS, ENTRIES, millisSince(start) / 1000);
            long[] sent = sent(server);
            print(
                    "joining: at most %d bytes a client",
                    Arrays.stream(sent).max().orElseThrow());

            measureChanges(server, clients, values);
            await(clients, client -> hasAll(client, values));
            print("server: %s", server.ask("heap"));
        } finally {
            connections.forEach(NettyClient::close);
            clients.forEach(client -> client.mods.close());
        }
    }

    private static void measureChanges(Running server, List<Client> clients, int[] values) throws Exception {
        double[] millis = new double[CHANGES];
        long most = 0;
        for (int change = 0; change < CHANGES; change++) {
            int index = ENTRIES - 1 - change * 199;
            int value = ++values[index];
            long[] before = sent(server);
            long start = System.nanoTime();
            server.ask("set " + index + " " + value);
            await(clients, client -> client.entries[index].get() == value);
            millis[change] = millisSince(start);
            long[] after = sent(server);
            for (int i = 0; i < CLIENTS; i++) most = Math.max(most, after[i] - before[i] + LENGTH_PREFIX);
        }
        Arrays.sort(millis);
        print("one change: at most %d bytes a client, any ping in between included", most);
        print("one change: on all clients after %.0f ms (median of %d)", millis[CHANGES / 2], CHANGES);
        if (most >= MAX_BYTES_PER_CHANGE) throw new AssertionError("A change costs too much");
    }

    private static long[] sent(Running server) throws Exception {
        long[] sent = Arrays.stream(server.ask("sent").split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
        if (sent.length != CLIENTS) throw new AssertionError("The server has " + sent.length + " clients");
        return sent;
    }

    private static boolean hasAll(Client client, int[] values) {
        for (int i = 0; i < ENTRIES; i++) {
            if (client.entries[i].get() != values[i]) return false;
        }
        return true;
    }

    private static void await(List<Client> clients, Predicate<Client> converged) throws InterruptedException {
        long start = System.nanoTime();
        do {
            if (millisSince(start) > TimeUnit.MINUTES.toMillis(2)) throw new AssertionError("No convergence");
            Thread.sleep(1);
            clients.forEach(client -> client.mods.pump());
        } while (!clients.stream().allMatch(converged));
    }

    /** Answers each line of standard input with one line, until the input ends. */
    private static void serve(Path folder) throws Exception {
        try (Mods mods = Mods.in(folder)) {
            IntEntry[] entries = bind(mods);
            int[] values = serversValues();
            for (int i = 0; i < ENTRIES; i++) entries[i].set(values[i]);
            SyncServer server = Sync.of(mods).serve();
            Thread input = new Thread(() -> new BufferedReader(new InputStreamReader(System.in, UTF_8))
                    .lines()
                    .forEach(line -> mods.post(() -> print("%s", answer(line.split(" "), server, entries)))));
            try (NettyServer transport = NettyServer.listen(server, new InetSocketAddress("127.0.0.1", 0))) {
                print("port %d", transport.address().getPort());
                for (input.start(); input.isAlive(); Thread.sleep(1)) mods.pump();
            }
        }
    }

    private static String answer(String[] words, SyncServer server, IntEntry[] entries) {
        if (words[0].equals("set")) {
            entries[Integer.parseInt(words[1])].set(Integer.parseInt(words[2]));
            return "done";
        }
        if (words[0].equals("sent")) {
            return String.join(
                    " ",
                    server.guests().stream()
                            .map(Guest::bytesSent)
                            .map(String::valueOf)
                            .toList());
        }
        System.gc();
        long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        return (used >> 20) + " MiB of heap in use after a collection, under -Xmx256m";
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
