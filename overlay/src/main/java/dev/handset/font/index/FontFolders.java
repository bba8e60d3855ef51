package dev.handset.font.index;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where systems keep fonts. Most of these do not exist on any one of them. */
public final class FontFolders {
    /** Flatpak and Steam's pressure-vessel mount the host's fonts, or all of its {@code /usr}, under {@code /run/host}. */
    private static final List<String> UNIX = List.of(
            "usr/share/fonts",
            "usr/local/share/fonts",
            "run/host/fonts",
            "run/host/local-fonts",
            "run/host/user-fonts",
            "run/host/usr/share/fonts",
            "run/host/usr/local/share/fonts",
            "app/share/fonts",
            "run/current-system/sw/share/X11/fonts",
            "run/current-system/sw/share/fonts",
            "System/Library/Fonts",
            "Library/Fonts");

    private static final List<String> IN_HOME =
            List.of(".local/share/fonts", ".fonts", ".nix-profile/share/fonts", "Library/Fonts");

    private final List<Path> folders = new ArrayList<>();

    private FontFolders() {}

    /** {@code root} is the top of the file system, and {@code environment} gives a variable's value. */
    public static List<Path> of(Path root, String home, Function<String, @Nullable String> environment) {
        FontFolders all = new FontFolders();
        for (String folder : UNIX) all.folders.add(root.resolve(folder));
        for (String folder : IN_HOME) all.add(home, folder);
        all.add(environment.apply("XDG_DATA_HOME"), "fonts");
        all.addEach(environment.apply("XDG_DATA_DIRS"), "fonts");
        all.add(environment.apply("WINDIR"), "Fonts");
        all.add(environment.apply("LOCALAPPDATA"), "Microsoft/Windows/Fonts");
        return all.folders;
    }

    /** Takes a list that is written as a class path is. */
    public static List<Path> parse(String list) {
        FontFolders all = new FontFolders();
        all.addEach(list, "");
        return all.folders;
    }

    private void addEach(@Nullable String parents, String child) {
        if (parents == null) return;
        for (String parent : parents.split(File.pathSeparator, -1)) add(parent, child);
    }

    private void add(@Nullable String parent, String child) {
        if (parent == null || parent.isEmpty()) return;
        try {
            folders.add(Path.of(parent, child));
        } catch (InvalidPathException unwritable) {
            FontIndex.skip(parent, unwritable);
        }
    }
}
