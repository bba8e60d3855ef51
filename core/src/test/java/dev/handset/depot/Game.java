package dev.handset.depot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.command.Sender;
import dev.handset.command.Suggestions;
import dev.handset.host.Notice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** A host for tests: it chats, pumps, and keeps what the player is told. */
public final class Game implements AutoCloseable {
    public final Mods mods;
    public final List<Notice> notices = new ArrayList<>();
    public final List<Notice> replies = new ArrayList<>();
    public final Sender player = Sender.local("Ada", replies::add);

    public Game(Path folder) {
        mods = Mods.in(folder);
        mods.onNotice(notices::add);
    }

    /** The replies to a line that must be a command, as a console shows them. */
    public String say(String line) {
        return say(line, player);
    }

    public String say(String line, Sender sender) {
        replies.clear();
        assertThat(mods.commands().execute(line, sender))
                .as("%s is a command", line)
                .isTrue();
        mods.pump();
        return replied();
    }

    public String replied() {
        return replies.stream()
                .map(reply -> (reply.level() == Notice.Level.ERROR ? "error: " : "") + reply.text())
                .collect(Collectors.joining("\n"));
    }

    /** Someone who has only the given permissions. */
    public Sender visitor(String... permissions) {
        return new Sender() {
            @Override
            public String name() {
                return "Visitor";
            }

            @Override
            public void reply(Notice notice) {
                replies.add(notice);
            }

            @Override
            public boolean hasPermission(String permission) {
                return List.of(permissions).contains(permission);
            }
        };
    }

    public Suggestions suggest(String line) {
        return mods.commands().suggest(line, line.length(), player);
    }

    public List<String> complete(String line) {
        return suggest(line).completions().stream()
                .map(Suggestions.Completion::text)
                .toList();
    }

    public List<String> told() {
        mods.pump();
        return notices.stream().map(Notice::text).toList();
    }

    /** Pumps the games until the condition holds. */
    public static void until(BooleanSupplier condition, Game... games) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
        do {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain. The players were told: "
                        + List.of(games).stream().map(game -> game.notices).toList());
            }
            LockSupport.parkNanos(1_000_000);
            for (Game game : games) game.mods.pump();
        } while (!condition.getAsBoolean());
    }

    @Override
    public void close() {
        mods.close();
    }
}
