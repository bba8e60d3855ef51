package dev.handset.skin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import dev.handset.value.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A typed handle on one part of a {@link Slot}'s look. Keep it in a constant: several slots may share it, each with its
 * own default. Immutable.
 *
 * @param <T> what the host draws with
 */
public final class Field<T> {
    /** Gives the bytes of a file that a pack names. */
    interface Assets {
        byte[] read(String name);
    }

    private final String name;
    private final String kind;
    private final String description;
    private final BiFunction<JsonNode, Assets, T> reader;
    private final UnaryOperator<T> check;

    private Field(
            String name,
            String kind,
            String description,
            BiFunction<JsonNode, Assets, T> reader,
            UnaryOperator<T> check) {
        this.name = Names.checked("a field name", name);
        this.kind = kind;
        this.description = description;
        this.reader = reader;
        this.check = check;
    }

    /**
     * A model, in a format of the host's choice. {@code decoder} turns a pack's file into the host's own type. It may
     * run on any thread, so it must not call OpenGL; what it throws is shown to the player.
     */
    public static <T> Field<T> model(String name, String description, Function<byte[], T> decoder) {
        return new Field<>(name, "model", description, (node, assets) -> decode(node, assets, decoder), value -> value);
    }

    /** A picture, decoded as a {@link #model} is. */
    public static <T> Field<T> texture(String name, String description, Function<byte[], T> decoder) {
        return new Field<>(
                name, "texture", description, (node, assets) -> decode(node, assets, decoder), value -> value);
    }

    public static Field<Color> color(String name, String description) {
        return new Field<>(
                name,
                "colour",
                description,
                (node, assets) -> Color.parse(text(node, "expected.quoted.color")),
                value -> value);
    }

    /** Positions on the model, each with x, y and z. */
    public static Field<List<Vector>> points(String name, String description) {
        return new Field<>(name, "points", description, (node, assets) -> readPoints(node), Field::checkPoints);
    }

    /** A list of text, such as the names of a model's parts. What they mean is up to the host. */
    public static Field<List<String>> texts(String name, String description) {
        return new Field<>(name, "texts", description, (node, assets) -> readTexts(node), List::copyOf);
    }

    /** Its name in a pack's file. */
    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name;
    }

    String kind() {
        return kind;
    }

    T read(JsonNode node, Assets assets) {
        return reader.apply(node, assets);
    }

    T checked(T value) {
        return check.apply(value);
    }

    private static <T> T decode(JsonNode node, Assets assets, Function<byte[], T> decoder) {
        String file = text(node, "expected.quoted.fileName");
        byte[] bytes = assets.read(file);
        try {
            return decoder.apply(bytes);
        } catch (RuntimeException failure) {
            throw new BadValueException(file + ": " + (failure.getMessage() == null ? failure : failure.getMessage()));
        }
    }

    private static String text(JsonNode node, String expectedKey) {
        if (!node.isTextual()) throw BadValueException.expecting(Phrase.of(expectedKey), node.toString());
        return node.asText();
    }

    private static List<String> readTexts(JsonNode node) {
        boolean valid = node.isArray();
        List<String> texts = new ArrayList<>();
        for (JsonNode item : node) {
            valid &= item.isTextual();
            texts.add(item.asText());
        }
        if (!valid) throw BadValueException.expecting(Phrase.of("expected.texts"), node.toString());
        return texts;
    }

    private static List<Vector> readPoints(JsonNode node) {
        boolean valid = node.isArray();
        List<Vector> points = new ArrayList<>();
        for (JsonNode point : node) {
            valid &= point.isArray() && point.size() == 3;
            for (JsonNode coordinate : point) valid &= coordinate.isNumber();
            points.add(Vector.of(
                    point.path(0).floatValue(),
                    point.path(1).floatValue(),
                    point.path(2).floatValue()));
        }
        if (!valid) throw BadValueException.expecting(Phrase.of("expected.points"), node.toString());
        return points;
    }

    private static List<Vector> checkPoints(List<Vector> points) {
        for (Vector point : points) {
            boolean valid = point.size() == 3;
            for (int i = 0; i < point.size(); i++) valid &= Float.isFinite(point.get(i));
            if (!valid) throw new BadValueException(Phrase.of("skin.badPoint"));
        }
        return List.copyOf(points);
    }
}
