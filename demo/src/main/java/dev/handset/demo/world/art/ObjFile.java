package dev.handset.demo.world.art;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3f;

/** Reads the {@code v}, {@code f} and {@code usemtl} lines of a Wavefront OBJ file, and skips the rest. */
final class ObjFile {
    private static final int MAX_TRIANGLES = 20_000;
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    private final List<Vector3f> positions = new ArrayList<>();
    private final Shapes shapes = new Shapes().paint(Material.WALL);
    private int triangles;

    private ObjFile() {}

    /** @throws BadValueException naming the line that is wrong */
    static Model read(byte[] bytes) {
        String text = new String(bytes, UTF_8).replace(BYTE_ORDER_MARK, "");
        if (text.indexOf(0) >= 0) throw new BadValueException("not an OBJ file in UTF-8 or ASCII");
        ObjFile file = new ObjFile();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            try {
                file.line(line.split("#", 2)[0].strip().split("\\s+", -1));
            } catch (BadValueException bad) {
                throw new BadValueException("line " + number + ": " + bad.getMessage());
            }
        }
        if (file.triangles == 0) throw new BadValueException("the model has no faces");
        return file.shapes.build();
    }

    private void line(String[] words) {
        switch (words[0]) {
            case "v" -> {
                if (words.length < 4) throw new BadValueException("a vertex needs three numbers");
                positions.add(new Vector3f(number(words[1]), number(words[2]), number(words[3])));
            }
            case "f" -> face(words);
            case "usemtl" -> material(words.length > 1 ? words[1] : "");
            default -> {}
        }
    }

    private void face(String[] words) {
        if (words.length < 4) throw new BadValueException("a face needs three vertices");
        triangles += words.length - 3;
        if (triangles > MAX_TRIANGLES) throw new BadValueException("more than " + MAX_TRIANGLES + " triangles");
        Vector3f[] corners = new Vector3f[words.length - 1];
        for (int i = 0; i < corners.length; i++) {
            String word = words[i + 1].split("/", 2)[0];
            int index = word.matches("-?\\d{1,9}") ? Integer.parseInt(word) : 0;
            if (index == 0 || Math.abs(index) > positions.size()) {
                throw BadValueException.expected("a vertex from 1 to " + positions.size(), word);
            }
            corners[i] = positions.get(index > 0 ? index - 1 : positions.size() + index);
        }
        shapes.face(corners);
    }

    private void material(String name) {
        switch (name.toLowerCase(Locale.ROOT)) {
            case "wall" -> shapes.paint(Material.WALL);
            case "roof" -> shapes.paint(Material.ROOF);
            case "trim" -> shapes.paint(Material.TRIM);
            case "glass" -> shapes.paint(Material.GLASS);
            default -> {
                if (!name.matches("\\p{XDigit}{6}")) {
                    throw BadValueException.expected("wall, roof, trim, glass or six hex digits", name);
                }
                shapes.paint(Color.parse(name).argb());
            }
        }
    }

    private static float number(String word) {
        try {
            float value = Float.parseFloat(word);
            if (Math.abs(value) <= 1000) return value;
        } catch (NumberFormatException notNumber) {
            throw BadValueException.expected("a number", word);
        }
        throw BadValueException.expected("a number from -1000 to 1000", word);
    }
}
