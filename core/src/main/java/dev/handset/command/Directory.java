package dev.handset.command;

import dev.handset.host.Subscription;
import dev.handset.io.NameMatch;
import dev.handset.language.Language;
import dev.handset.loop.Owner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds commands by the first word of a line. Each answers to {@code /name}, {@code /short:name} and
 * {@code /guid:name}. The outcome of a clash never depends on the order in which mods were loaded.
 */
final class Directory {
    final SecretNames secrets;
    final Supplier<Language> language;
    private final Owner builtIn;
    private final Map<Owner, List<Command>> commands = new LinkedHashMap<>();
    private final Set<Claim> claims = new HashSet<>();
    private final Executor later;
    private @Nullable Index index;
    private boolean buildIsDue;

    private record Claim(Owner owner, String name) {}

    /**
     * The commands under one spelling.
     *
     * @param label the spelling in its own letter case
     * @param clash whether they are rivals, so that none may run
     */
    record Match(String label, List<Command> commands, boolean clash) {}

    /** Keys are folded. {@code offered} holds the shortest spelling of each name, filed under the bare name. */
    private record Index(NavigableMap<String, Match> all, NavigableMap<String, Match> offered) {}

    /** @param later builds the index ahead of need, off the game's thread, so that no keystroke waits for it */
    Directory(Owner builtIn, SecretNames secrets, Supplier<Language> language, Executor later) {
        this.language = language;
        this.secrets = secrets;
        this.builtIn = builtIn;
        this.later = later;
    }

    synchronized Subscription add(Command command) {
        commands.computeIfAbsent(command.owner, owner -> new ArrayList<>()).add(command);
        invalidate();
        return () -> remove(command);
    }

    private synchronized void remove(Command command) {
        command.names.forEach(name -> claims.remove(new Claim(command.owner, NameMatch.foldCase(name))));
        commands.computeIfPresent(command.owner, (owner, own) -> own.remove(command) && own.isEmpty() ? null : own);
        invalidate();
    }

    synchronized void invalidate() {
        index = null;
        if (buildIsDue) return;
        buildIsDue = true;
        later.execute(this::build);
    }

    private synchronized void build() {
        buildIsDue = false;
        index();
    }

    synchronized void renamed(Owner owner) {
        if (commands.containsKey(owner)) invalidate();
    }

    /** False if the mod already uses the name. */
    synchronized boolean claim(Owner owner, String name) {
        return claims.add(new Claim(owner, NameMatch.foldCase(name)));
    }

    @Nullable
    Match find(String word) {
        return index().all.get(NameMatch.foldCase(word));
    }

    /** A hidden command takes part in no clash, so it is looked for apart. */
    synchronized @Nullable Match findHidden(String word) {
        List<Command> found = commands.values().stream()
                .flatMap(List::stream)
                .filter(command -> command.hidden)
                .filter(command -> command.names.stream()
                        .flatMap(name -> spellings(command, name).stream())
                        .anyMatch(word::equalsIgnoreCase))
                .toList();
        return found.isEmpty() ? null : resolve(word, found);
    }

    /** What to offer for the start of a word, in order. Longer spellings show only when no short one fits. */
    Collection<Match> starting(String start) {
        Index now = index();
        String from = NameMatch.foldCase(start);
        String to = from + Character.MAX_VALUE;
        Collection<Match> shortest = now.offered.subMap(from, to).values();
        if (!shortest.isEmpty()) return shortest;
        return now.all.subMap(from, to).values().stream()
                .filter(match -> !match.clash)
                .toList();
    }

    List<Match> offeredTo(Sender sender) {
        return index().offered.values().stream()
                .filter(match -> match.commands.stream().anyMatch(command -> command.offeredTo(sender)))
                .toList();
    }

    /** The shortest spelling that reaches this command. */
    String label(Command command) {
        return shortest(index().all, command, command.name());
    }

    synchronized boolean usesPrefixOf(String word) {
        return commands.keySet().stream().anyMatch(owner -> Words.startsWith(word, owner.prefix()));
    }

    /** The longest of the mods' prefixes that the word begins with, or empty. */
    synchronized String prefixOf(String word) {
        return commands.keySet().stream()
                .map(Owner::prefix)
                .filter(prefix -> Words.startsWith(word, prefix))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private synchronized Index index() {
        if (index != null) return index;
        List<Command> shown = commands.values().stream()
                .flatMap(List::stream)
                .filter(command -> !command.hidden)
                .sorted(Comparator.comparing((Command command) -> command.owner != builtIn)
                        .thenComparing(command -> command.owner.guid()))
                .toList();
        NavigableMap<String, Match> all = new TreeMap<>();
        for (Command command : shown) {
            for (String name : command.names) {
                for (String spelling : spellings(command, name)) {
                    Match match = all.computeIfAbsent(
                            NameMatch.foldCase(spelling), key -> new Match(spelling, new ArrayList<>(), false));
                    if (!match.commands.contains(command)) match.commands.add(command);
                }
            }
        }
        all.replaceAll((key, match) -> resolve(match.label, match.commands));
        NavigableMap<String, Match> offered = new TreeMap<>();
        for (Command command : shown) {
            for (String name : command.names) {
                String key = NameMatch.foldCase(shortest(all, command, name));
                Match match = all.get(key);
                String bare = NameMatch.foldCase(command.owner.prefix() + name);
                if (match != null && !match.clash) offered.put(bare + " " + key, match);
            }
        }
        index = new Index(all, offered);
        return index;
    }

    /** Handset's own commands keep their names, so that no mod can take {@code /help} or {@code /config} away. */
    private Match resolve(String label, List<Command> rivals) {
        Command first = rivals.get(0);
        List<Command> sharing =
                rivals.stream().filter(command -> command.passThrough).toList();
        if (first.owner == builtIn) return new Match(label, first.passThrough ? sharing : List.of(first), false);
        return new Match(label, rivals, rivals.size() > 1 && sharing.size() < rivals.size());
    }

    private static String shortest(Map<String, Match> all, Command command, String name) {
        List<String> spellings = spellings(command, name);
        for (String spelling : spellings) {
            Match match = all.get(NameMatch.foldCase(spelling));
            if (match != null && !match.clash && match.commands.contains(command)) return spelling;
        }
        return spellings.get(spellings.size() - 1);
    }

    private static List<String> spellings(Command command, String name) {
        Owner owner = command.owner;
        return List.of(
                owner.prefix() + name,
                owner.prefix() + qualifier(owner.shortName()) + name,
                owner.prefix() + qualifier(owner.guid()) + name);
    }

    private static String qualifier(String name) {
        StringBuilder word = new StringBuilder();
        NameMatch.foldCase(name.strip()).codePoints().forEach(c -> word.appendCodePoint(Token.isSpace(c) ? '-' : c));
        return word.append(':').toString();
    }
}
