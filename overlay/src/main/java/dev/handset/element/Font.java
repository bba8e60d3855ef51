package dev.handset.element;

import dev.handset.font.Family;
import dev.handset.host.Contribution;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A typeface: one of the two in Handset's jar, or a TrueType or OpenType file. Create it once and keep it. Added to a
 * depot, it also shows the characters that other text lacks, ahead of the system's fonts.
 */
public final class Font implements Contribution {
    /** Inter, which text has unless it is given another. */
    public static final Font STANDARD = new Font("Inter", Family.STANDARD);

    /** JetBrains Mono. */
    public static final Font MONOSPACE = new Font("JetBrains Mono", Family.MONOSPACE);

    private final String name;
    private final Family family;

    private Font(String name, Family family) {
        this.name = name;
        this.family = family;
    }

    /**
     * Reads a resource that lies beside {@code owner}. In a named module, its package must be open to Handset; or
     * read it yourself and call {@link #of}.
     *
     * @throws IllegalArgumentException if it is missing, or is no font that can be used
     */
    public static Font resource(Class<?> owner, String path) {
        try (InputStream in = owner.getResourceAsStream(path)) {
            if (in == null) throw new IllegalArgumentException(path + ": no such resource beside " + owner.getName());
            return of(path, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": " + e.getMessage(), e);
        }
    }

    /**
     * Reads the whole file now, and does not keep it open.
     *
     * @throws IllegalArgumentException if it is missing, or is no font that can be used
     */
    public static Font file(Path file) {
        if (!Files.isRegularFile(file)) throw new IllegalArgumentException(file + ": no such file");
        try {
            return of(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": " + e, e);
        }
    }

    /**
     * Takes a copy of a font file's bytes; of a collection, the first face. {@code name} is for error messages.
     *
     * @throws IllegalArgumentException if it is no font that can be used
     */
    public static Font of(String name, byte[] bytes) {
        return new Font(name, Family.of(name, bytes));
    }

    /** A font like this that shows strong text in {@code bold}. Without one, its own glyphs are thickened. */
    public Font withBold(Font bold) {
        return new Font(name, family.withStrong(bold.family));
    }

    /**
     * Its faces.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public Family family() {
        return family;
    }

    @Override
    public String toString() {
        return name;
    }
}
