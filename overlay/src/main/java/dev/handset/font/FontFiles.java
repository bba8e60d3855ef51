package dev.handset.font;

import dev.handset.log.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds fonts: the three in the jar, and the system's for what they lack. */
final class FontFiles {
    private static final System.Logger LOG = new Log();
    private static final int MAX_FALLBACKS = 6;

    /** Regular, semibold and icons, in the order of the face numbers in {@link Fonts}. */
    static final List<Typeface> BUNDLED = List.of(
            bundled("Inter-Regular.otf"),
            bundled("Inter-SemiBold.otf"),
            bundled("feather.ttf"),
            bundled("JetBrainsMono-Regular.ttf"),
            bundled("JetBrainsMono-Bold.ttf"));

    /** Fonts that Linux, Windows and macOS commonly have, CJK first. */
    private static final List<String> FALLBACKS = List.of(
            "notosanscjk-regular.ttc",
            "sourcehansans-regular.ttc",
            "wqy-microhei.ttc",
            "wqy-zenhei.ttc",
            "droidsansfallbackfull.ttf",
            "msyh.ttc",
            "yugothr.ttc",
            "malgun.ttf",
            "hiragino sans gb.ttc",
            "applesdgothicneo.ttc",
            "arial unicode.ttf",
            "seguisym.ttf",
            "dejavusans.ttf",
            "symbola.ttf");

    private FontFiles() {}

    /** Walks the system's font folders, so it must not run on the game's thread. */
    static List<Typeface> system() {
        Map<String, Path> installed = new HashMap<>();
        for (Path folder : folders()) {
            if (!Files.isDirectory(folder)) continue;
            try (Stream<Path> files = Files.walk(folder, 4)) {
                files.forEach(
                        file -> installed.put(file.getFileName().toString().toLowerCase(Locale.ROOT), file));
            } catch (IOException | UncheckedIOException e) {
                LOG.log(Level.DEBUG, "Cannot list the fonts in " + folder, e);
            }
        }
        List<Typeface> found = new ArrayList<>();
        for (String name : FALLBACKS) {
            Path file = installed.get(name);
            if (file == null || found.size() == MAX_FALLBACKS) continue;
            try (FileChannel channel = FileChannel.open(file)) {
                found.add(new Typeface(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())));
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                LOG.log(Level.WARNING, "Cannot use the font " + file + ": " + e.getMessage());
            }
        }
        return found;
    }

    private static List<Path> folders() {
        String home = System.getProperty("user.home", "");
        return List.of(
                Path.of("/usr/share/fonts"),
                Path.of("/usr/local/share/fonts"),
                Path.of(home, ".local", "share", "fonts"),
                Path.of("/System/Library/Fonts"),
                Path.of("/Library/Fonts"),
                Path.of(Objects.requireNonNullElse(System.getenv("WINDIR"), "/Windows"), "Fonts"));
    }

    private static Typeface bundled(String name) {
        try (InputStream in = FontFiles.class.getResourceAsStream("/dev/handset/text/" + name)) {
            if (in == null) throw new IllegalStateException(name + " is missing from the overlay's jar");
            byte[] bytes = in.readAllBytes();
            return new Typeface(ByteBuffer.allocateDirect(bytes.length).put(0, bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
