package dev.handset.agent.game;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.SharedLibrary;

/**
 * Loads the bundled native libraries, each from a file of its own that is deleted at once. The libraries' calls are
 * redirected to the public methods, which is why those have these names and parameters.
 */
public final class Natives {
    private static final String FILE_PREFIX = "handset-native-";

    /** Loaded once, however many windows the game opens. */
    private static final class HarfBuzzCopy {
        static final SharedLibrary LIBRARY = unpack(
                platform() + "/org/lwjgl/harfbuzz/" + System.mapLibraryName("harfbuzz"), APIUtil::apiCreateLibrary);
    }

    private Natives() {}

    /** For LWJGL's {@code Library.loadSystem}. */
    public static void loadSystem(
            Consumer<String> load, Consumer<String> loadLibrary, Class<?> context, String module, String name) {
        String library = name.substring(name.lastIndexOf('/') + 1);
        unpackAndLoad(platform() + "/" + module.replace('.', '/') + "/" + System.mapLibraryName(library));
    }

    /** For imgui-java's {@code System.load}, whose argument may name the game's own copy. */
    public static void load(String ignored) {
        unpackAndLoad("io/imgui/java/native-bin/" + System.mapLibraryName("imgui-java64"));
    }

    /** For imgui-java's {@code System.loadLibrary}. */
    public static void loadLibrary(String ignored) {
        load(ignored);
    }

    /** For LWJGL's {@code HarfBuzz.getLibrary}. The game's own HarfBuzz, if it has one, stays apart. */
    public static SharedLibrary getLibrary() {
        return HarfBuzzCopy.LIBRARY;
    }

    /** As LWJGL names its folders. */
    static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch");
        return (system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "macos" : system) + "/"
                + switch (processor) {
                    case "amd64", "x86_64" -> "x64";
                    case "aarch64" -> "arm64";
                    default -> processor;
                };
    }

    private static void unpackAndLoad(String resource) {
        unpack(resource, file -> {
            System.load(file);
            return file;
        });
    }

    /** The temporary folder may be full, or mounted so that no code runs from it. */
    private static <T> T unpack(String resource, Function<String, T> load) {
        List<String> causes = new ArrayList<>();
        for (String property : List.of("java.io.tmpdir", "user.dir", "user.home")) {
            try (InputStream in = Natives.class.getClassLoader().getResourceAsStream(resource)) {
                if (in == null) throw new UnsatisfiedLinkError("the agent has no native libraries for " + platform());
                Path folder = Path.of(System.getProperty(property)).toAbsolutePath();
                Path file = Files.createTempFile(folder, FILE_PREFIX, resource.substring(resource.lastIndexOf('.')));
                try {
                    Files.write(file, renamed(resource, in.readAllBytes()));
                    return load.apply(file.toString());
                } catch (UnsatisfiedLinkError refused) {
                    causes.add(String.valueOf(refused.getMessage()));
                } finally {
                    if (!file.toFile().delete()) sweep(folder);
                }
            } catch (IOException failure) {
                causes.add(failure.toString());
            }
        }
        throw new UnsatisfiedLinkError(causes.get(0));
    }

    /** Under its own name, Linux would give this HarfBuzz to GTK and AWT in place of the system's, which has more. */
    private static byte[] renamed(String resource, byte[] library) {
        if (!resource.endsWith("/libharfbuzz.so")) return library;
        return new String(library, StandardCharsets.ISO_8859_1)
                .replace("libharfbuzz.so.0", "libhandsethb.so0")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Windows keeps a loaded library's file, so each run deletes those of the runs that have ended. */
    private static void sweep(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, FILE_PREFIX + "*")) {
            files.forEach(file -> file.toFile().delete());
        }
    }
}
