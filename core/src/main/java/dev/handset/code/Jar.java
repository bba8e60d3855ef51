package dev.handset.code;

import dev.handset.host.BadFileException;
import dev.handset.io.Holds;
import dev.handset.language.Phrase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads a mod's jar into memory, so that the file is free to be overwritten while the mod runs. */
final class Jar {
    private static final int MAX_BYTES = 128 << 20;
    private static final String MOD_LINE = "Handset-Mod";
    private static final int END_MARK = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int END_COUNT_AT = 10;
    private static final int MAX_SHORT = 0xFFFF;
    private static final int FIRST_VERSIONED_RELEASE = 9;

    private Jar() {}

    /** @throws BadFileException if it is no whole jar, or no mod */
    static Code read(Path file) {
        Map<String, byte[]> files = unpack(file, bytes(file));
        Attributes manifest = manifest(file, files);
        String className = manifest.getValue(MOD_LINE);
        if (className == null || className.isBlank()) {
            throw new BadFileException(file, Phrase.english("modFile.noModLine", MOD_LINE));
        }
        if (Boolean.parseBoolean(manifest.getValue(Attributes.Name.MULTI_RELEASE))) applyVersions(files);
        return new Code(header(file, className.strip(), files), files);
    }

    private static byte[] bytes(Path file) {
        return Holds.ofThisThread().read(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                if (Files.size(file) > MAX_BYTES) throw tooLarge(file);
                return in.readNBytes(MAX_BYTES);
            }
        });
    }

    private static Map<String, byte[]> unpack(Path file, byte[] bytes) {
        int promised = promisedEntries(bytes);
        if (promised < 0) throw new BadFileException(file, Phrase.english("modFile.jarCutOff"));
        Map<String, byte[]> files = new HashMap<>();
        int entries = 0;
        int room = MAX_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) throw tooLarge(file);
                files.put(entry.getName(), content);
                entries++;
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw new BadFileException(
                    file, 0, Phrase.english("modFile.jarDamaged", String.valueOf(failure.getMessage())), failure);
        }
        if (entries < promised) throw new BadFileException(file, Phrase.english("modFile.jarIncomplete"));
        return files;
    }

    /** The count in the record that ends a zip, or -1. A stream alone takes a cut between two entries for the end. */
    private static int promisedEntries(byte[] bytes) {
        ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int last = bytes.length - END_LENGTH;
        for (int at = last; at >= Math.max(0, last - MAX_SHORT); at--) {
            if (zip.getInt(at) == END_MARK) return Short.toUnsignedInt(zip.getShort(at + END_COUNT_AT));
        }
        return -1;
    }

    private static Attributes manifest(Path file, Map<String, byte[]> files) {
        byte[] text = files.getOrDefault(JarFile.MANIFEST_NAME, new byte[0]);
        // The JDK drops a last line that has no line break.
        byte[] ended =
                ByteBuffer.allocate(text.length + 1).put(text).put((byte) '\n').array();
        try {
            return new Manifest(new ByteArrayInputStream(ended)).getMainAttributes();
        } catch (IOException | IllegalArgumentException failure) {
            throw new BadFileException(
                    file, 0, Phrase.english("modFile.manifestDamaged", String.valueOf(failure.getMessage())), failure);
        }
    }

    private static void applyVersions(Map<String, byte[]> files) {
        Map<String, byte[]> packed = Map.copyOf(files);
        for (int release = FIRST_VERSIONED_RELEASE; release <= Runtime.version().feature(); release++) {
            String folder = "META-INF/versions/" + release + "/";
            packed.forEach((name, content) -> {
                if (name.startsWith(folder)) files.put(name.substring(folder.length()), content);
            });
        }
    }

    private static Header header(Path file, String className, Map<String, byte[]> files) {
        byte[] bytes = files.get(Code.fileOf(className));
        if (bytes == null) {
            throw new BadFileException(file, Phrase.english("modFile.classNotInJar", className));
        }
        try {
            Map<String, List<String>> elements = ClassFile.modAnnotation(bytes);
            if (elements == null) throw new BadFileException(file, Phrase.english("modFile.noAnnotation", className));
            return Header.of(file, 0, className, elements);
        } catch (IOException failure) {
            throw new BadFileException(file, 0, Phrase.english("modFile.classDamaged", className), failure);
        }
    }

    private static BadFileException tooLarge(Path file) {
        return new BadFileException(file, Phrase.english("modFile.jarTooLarge", MAX_BYTES >> 20));
    }
}
