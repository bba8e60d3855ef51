package dev.handset.command;

import dev.handset.host.BadFileException;
import dev.handset.io.Disk;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import dev.handset.loop.Owner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;

/**
 * The names of every secret command that this game has had, each a path such as {@code sync login}, folded and without
 * a prefix. Those of mods are kept in a file, since a player goes on typing them while the mod is off. Any thread.
 */
final class SecretNames {
    private final LinesFile file;
    private final Owner builtIn;
    private final Consumer<List<String>> learnt;
    private final Set<List<String>> paths = new CopyOnWriteArraySet<>();
    private final Set<String> saved = new CopyOnWriteArraySet<>();

    /** {@code learnt} hears of each path that was not known. */
    SecretNames(Path file, Owner builtIn, GameLoop loop, Disk disk, Consumer<List<String>> learnt) {
        this.file = new LinesFile(file, disk, lines -> lines.forEach(this::recall));
        this.builtIn = builtIn;
        this.learnt = learnt;
        try {
            this.file.load();
        } catch (BadFileException unreadable) {
            loop.warnOnce(Phrase.of("notice.noSecrets", String.valueOf(unreadable.getMessage())));
        }
    }

    Set<List<String>> paths() {
        return paths;
    }

    /** Takes in the secret commands at and under one that has no parent, by all their names. */
    void learn(Command root) {
        learn(root, List.of());
    }

    private void learn(Command command, List<String> above) {
        if (!command.leadsToSecret()) return;
        for (String name : command.names) {
            List<String> path = new ArrayList<>(above);
            path.add(NameMatch.foldCase(name));
            if (command.secret) add(List.copyOf(path), command.owner);
            else command.subs.forEach(sub -> learn(sub, path));
        }
    }

    private void add(List<String> path, Owner owner) {
        if (paths.add(path)) learnt.accept(path);
        if (owner != builtIn && saved.add(String.join(" ", path))) {
            file.saveLater(() -> saved);
        }
    }

    private void recall(String line) {
        List<String> path = Token.words(NameMatch.foldCase(line));
        if (path.isEmpty()) return;
        paths.add(path);
        saved.add(String.join(" ", path));
    }
}
