package dev.handset.skin;

import dev.handset.config.Problem;
import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.manifest.Manifest;
import dev.handset.value.BadValueException;
import dev.handset.value.Types;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads one pack's folder. A bad field or slot costs only itself, and nothing outside the folder is opened. */
final class PackFile {
    static final String NAME = "pack.json";

    private static final long MAX_ASSET_BYTES = 64L << 20;
    private static final int MAX_PROBLEMS = 20;

    /** The pack, unless its file is unusable as a whole. */
    record Result(@Nullable SkinPack pack, List<Problem> problems) {}

    private final Path folder;
    private final List<Slot> slots;
    private final List<Problem> problems = new ArrayList<>();
    /** So that variants which name one file share one model. */
    private final Map<List<Object>, Object> decoded = new HashMap<>();

    private long assetBytes;

    private PackFile(Path folder, List<Slot> slots) {
        this.folder = folder;
        this.slots = slots;
    }

    static Result read(Path folder, List<Slot> slots) {
        PackFile reader = new PackFile(folder, slots);
        try {
            return new Result(reader.pack(), reader.problems);
        } catch (BadFileException failure) {
            return new Result(null, List.of(problem(failure)));
        } catch (BadValueException unreadable) {
            return new Result(null, List.of(new Problem(folder, 0, String.valueOf(unreadable.getMessage()))));
        }
    }

    private SkinPack pack() {
        Manifest root = Manifest.parse(folder.resolve(NAME), bytes(NAME));
        root.repeats().forEach(repeat -> report(() -> repeat));
        String id = FileNames.of(folder);
        String name = root.find("name")
                .map(PackFile::line)
                .filter(text -> !text.isEmpty())
                .orElse(id);
        String author = root.find("author").map(PackFile::line).orElse("");
        boolean startsOn = root.find("enabled").map(PackFile::bool).orElse(true);
        List<Skin> skins = new ArrayList<>();
        for (Manifest entry : root.find("skins")
                .orElseThrow(() -> root.failure(Phrase.english("skin.noSkins")))
                .members()) {
            Slot slot = named(entry, "skin.noSlot", slots, Slot::id);
            if (slot == null) continue;
            for (Manifest variant : entry.elements()) {
                if (variant.node().isObject()) {
                    skins.add(skin(slot, variant));
                } else {
                    report(() -> variant.failure(Phrase.english("json.noObject.braces")));
                }
            }
        }
        return new SkinPack(id, name, author, startsOn, skins);
    }

    private Skin skin(Slot slot, Manifest variant) {
        Skin skin = slot.skin();
        for (Manifest value : variant.members()) {
            Field<?> field = named(value, "skin.noField", slot.fields(), Field::name);
            if (field == null || value.node().isNull()) continue;
            try {
                skin = fill(skin, field, value);
            } catch (BadValueException bad) {
                report(() -> value.failure(bad));
            }
        }
        return skin;
    }

    @SuppressWarnings("unchecked") // the key holds the field that read the value
    private <T> Skin fill(Skin skin, Field<T> field, Manifest value) {
        List<Object> key = List.of(field, value.node());
        return skin.with(field, (T) decoded.computeIfAbsent(key, unused -> field.read(value.node(), this::bytes)));
    }

    private <T> @Nullable T named(Manifest member, String unknownKey, List<T> options, Function<T, String> name) {
        for (T option : options) {
            if (name.apply(option).equals(member.name())) return option;
        }
        List<T> alike = options.stream()
                .filter(option -> Manifest.sameName(name.apply(option), member.name()))
                .toList();
        if (alike.size() == 1) return alike.get(0);
        report(() -> member.failure(
                alike.isEmpty() ? Phrase.english(unknownKey, options) : Phrase.english("skin.ambiguous", alike)));
        return null;
    }

    /** Checks the name first, so that nothing outside is even looked for, and then where links lead. */
    private byte[] bytes(String name) {
        try {
            Path root = folder.toRealPath();
            String slashed = name.replace('\\', '/');
            Path named = FileNames.resolve(root, slashed).normalize();
            if (slashed.startsWith("/") || !named.startsWith(root)) throw outside(name);
            Path file = named.toRealPath();
            if (!file.startsWith(root)) throw outside(name);
            if (assetBytes > MAX_ASSET_BYTES) {
                throw new BadValueException(name + ": " + Phrase.english("skin.tooLarge"));
            }
            byte[] bytes = TextFile.readBytes(file);
            assetBytes += bytes.length;
            return bytes;
        } catch (IOException failure) {
            throw new BadValueException(name + ": " + new BadFileException(folder, failure).reason());
        } catch (BadFileException failure) {
            throw new BadValueException(name + ": " + failure.reason());
        } catch (InvalidPathException failure) {
            throw BadValueException.expecting(Phrase.of("expected.fileName"), name);
        }
    }

    private void report(Supplier<BadFileException> failure) {
        if (problems.size() < MAX_PROBLEMS) problems.add(problem(failure.get()));
    }

    private static BadValueException outside(String name) {
        return new BadValueException(Phrase.of("skin.outside", name));
    }

    private static String line(Manifest value) {
        return value.string().replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    }

    private static boolean bool(Manifest value) {
        try {
            return Types.bool().parse(value.node().asText());
        } catch (BadValueException bad) {
            throw value.failure(bad);
        }
    }

    private static Problem problem(BadFileException failure) {
        return new Problem(failure.file(), failure.line(), failure.reason());
    }
}
