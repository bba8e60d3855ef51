package dev.handset.manifest;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.handset.host.BadFileException;
import dev.handset.io.Json;
import dev.handset.io.NameMatch;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value in a JSON file that people edit. It finds its members by loose names, and its line for error messages. */
public final class Manifest {
    /** Finding the line of each takes a pass over the file. */
    private static final int MAX_REPEATS = 10;

    private final Path file;
    private final String text;
    private final JsonPointer place;
    private final JsonNode node;

    private Manifest(Path file, String text, JsonPointer place, JsonNode node) {
        this.file = file;
        this.text = text;
        this.place = place;
        this.node = node;
    }

    /** The file's top value. {@code file} is only named in errors. */
    public static Manifest parse(Path file, byte[] bytes) {
        String text = TextFile.decode(bytes).certainText(file);
        return new Manifest(file, text, JsonPointer.empty(), Json.parse(file, text));
    }

    /** Whether two names differ only in letter case, spaces, dashes and underscores. */
    public static boolean sameName(String one, String other) {
        return plain(one).equals(plain(other));
    }

    public JsonNode node() {
        return node;
    }

    /** The name of this member of an object. */
    public String name() {
        return place.matches() ? "" : place.last().getMatchingProperty();
    }

    /** @throws BadFileException if this is not an object */
    public List<Manifest> members() {
        if (!node.isObject()) throw failure(Phrase.english("json.noObject.braces"));
        return Json.members(node).stream()
                .map(member -> new Manifest(file, text, below(member.getKey()), member.getValue()))
                .toList();
    }

    /** The elements of an array; of anything else, itself alone. */
    public List<Manifest> elements() {
        if (!node.isArray()) return List.of(this);
        List<Manifest> elements = new ArrayList<>();
        for (int i = 0; i < node.size(); i++) {
            elements.add(new Manifest(file, text, below(Integer.toString(i)), node.get(i)));
        }
        return elements;
    }

    /** The member of exactly that name, or else the first of the {@linkplain #sameName same}. Nulls do not count. */
    public Optional<Manifest> find(String name) {
        return members().stream()
                .filter(member -> sameName(member.name(), name) && !member.node.isNull())
                .min(Comparator.comparing(member -> !member.name().equals(name)));
    }

    /** A complaint for each member that spells an earlier one's name another way, since only one of them is read. */
    public List<BadFileException> repeats() {
        Map<String, String> first = new HashMap<>();
        List<BadFileException> repeats = new ArrayList<>();
        for (Manifest member : members()) {
            String earlier = first.putIfAbsent(plain(member.name()), member.name());
            if (earlier == null) continue;
            repeats.add(member.failure(Phrase.english("json.repeatedField", earlier)));
            if (repeats.size() == MAX_REPEATS) break;
        }
        return repeats;
    }

    /** @throws BadFileException if this is not a string */
    public String string() {
        if (node.isTextual()) return node.asText();
        throw failure(BadValueException.expecting(Phrase.of("expected.quoted.text"), node.toString()));
    }

    /** As {@link #failure(String)}, for a value that was refused. */
    public BadFileException failure(BadValueException refusal) {
        return failure(String.valueOf(refusal.getMessage()));
    }

    /** An error at this value's line, which names the way to it: {@code skins.cottage.model: cause}. */
    public BadFileException failure(String cause) {
        if (place.matches()) return new BadFileException(file, cause);
        int line = Json.stream(file, text, parser -> {
            int found = 0;
            // To the end, as Json expects, and since the last of two equal names is the one that counts.
            while (!parser.getParsingContext().inRoot() && parser.nextToken() != null) {
                boolean here = !parser.currentToken().isStructEnd()
                        && parser.getParsingContext().pathAsPointer().equals(place);
                if (here) found = Json.line(parser);
            }
            return found;
        });
        return new BadFileException(file, line, place.toString().substring(1).replace('/', '.') + ": " + cause);
    }

    private JsonPointer below(String step) {
        return JsonPointer.compile(place + "/" + step.replace("~", "~0").replace("/", "~1"));
    }

    private static String plain(String name) {
        return NameMatch.fold(name).replaceAll("[\\s_-]", "");
    }
}
