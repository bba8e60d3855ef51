package dev.handset.code;

import dev.handset.host.Notice;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a file that looks meant as a mod and is none, once while it is there. Any thread. */
final class Strays {
    /** What editors and browsers add. Endings such as {@code .bak} and {@code .disabled} are added on purpose. */
    private static final Pattern ADDED_ENDING = Pattern.compile("(?is)(.+\\.java)\\.txt|(.+\\.jar)\\.(?:txt|zip)");

    private static final Pattern DOCUMENT = Pattern.compile("(?is).+\\.java\\.(rtf|docx?|odt|html?)");
    private static final Pattern ARCHIVE = Pattern.compile("(?is).+\\.(zip|7z|rar|tar|tgz|tar\\.(gz|xz|bz2))");
    private static final Pattern CLASS = Pattern.compile("(?is)[^$]+\\.class");
    private static final Pattern OTHER_CODE = Pattern.compile("(?is).+\\.(jav|kts?|groovy|scala|cs|dll)");

    private final GameLoop loop;
    private final Set<Path> told = ConcurrentHashMap.newKeySet();

    Strays(GameLoop loop) {
        this.loop = loop;
    }

    static boolean isStray(Path file) {
        return advice(FileNames.of(file)) != null;
    }

    /** For a file that was found, changed or deleted. */
    void notice(Path file) {
        String name = FileNames.of(file);
        String advice = advice(name);
        if (advice == null || !Files.isRegularFile(file)) {
            told.remove(file);
        } else if (told.add(file)) {
            loop.notify(Notice.saying(
                            Notice.Level.WARNING,
                            Phrase.of("notice.stray", name, advice).asLine())
                    .headed(Phrase.of("notice.title.modsFolder")));
        }
    }

    private static @Nullable String advice(String name) {
        Matcher added = ADDED_ENDING.matcher(name);
        if (added.matches()) {
            return Phrase.english("modFile.stray.rename", added.group(1) != null ? added.group(1) : added.group(2));
        }
        if (DOCUMENT.matcher(name).matches()) return Phrase.english("modFile.stray.document");
        if (ARCHIVE.matcher(name).matches()) return Phrase.english("modFile.stray.archive");
        if (CLASS.matcher(name).matches()) return Phrase.english("modFile.stray.class");
        return OTHER_CODE.matcher(name).matches() ? Phrase.english("modFile.stray.code") : null;
    }
}
