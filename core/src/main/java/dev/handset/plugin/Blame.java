package dev.handset.plugin;

import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.loop.GameLoop;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a loading mod has thrown into one line, which points at the mod's own code. */
final class Blame {
    private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d{1,5})\\.");
    private static final int CLASS_VERSION_OF_JAVA_0 = 44;
    private static final int MAX_LENGTH = 400;

    private Blame() {}

    static BadFileException of(Path file, ClassLoader loader, Throwable thrown) {
        if (thrown instanceof BadFileException known && known.file().equals(file)) return known;
        Throwable failure = thrown;
        while ((failure instanceof InvocationTargetException || failure instanceof ExceptionInInitializerError)
                && failure.getCause() != null) {
            failure = failure.getCause();
        }
        String what = describe(failure);
        if (what.length() > MAX_LENGTH) what = what.substring(0, MAX_LENGTH) + "…";
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (!loader.getName().equals(frame.getClassLoaderName()) || frame.getLineNumber() <= 0) continue;
            if (FileNames.of(file).equals(frame.getFileName())) {
                return new BadFileException(file, frame.getLineNumber(), what, failure);
            }
            String place = " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            return new BadFileException(file, 0, what + place, failure);
        }
        return new BadFileException(file, 0, what, failure);
    }

    private static String describe(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher version = CLASS_VERSION.matcher(message);
        if (failure instanceof UnsupportedClassVersionError && version.find()) {
            return Phrase.english(
                    "modFile.needsJava",
                    Integer.parseInt(version.group(1)) - CLASS_VERSION_OF_JAVA_0,
                    Runtime.version().feature());
        }
        if (failure instanceof NoClassDefFoundError && failure.getCause() instanceof ClassNotFoundException) {
            return Phrase.english("modFile.classMissing", message.replace('/', '.'));
        }
        return GameLoop.describe(failure);
    }
}
