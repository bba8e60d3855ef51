package dev.handset.demo.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * 200 config files with 20,000 described settings of all common types, a tenth of them changed. The first file, Atlas, has
 * 978 of them in 68 sections. The profile Plain resets all the others. Always the same.
 */
final class LargePack {
    static final int MODS = 200;
    static final int SETTINGS = 20_000;

    private static final int ATLAS_SETTINGS = 978;
    private static final List<String> WORDS =
            List.of(("quota furniture rollover squad penalty dungeon weather scrap terminal battery "
                            + "stamina volume enemy spawn radius chance price multiplier interior moon ship item weight signal "
                            + "camera shadow texture lobby player speed damage health timer delay colour offset limit rarity")
                    .split(" "));

    private final Random random = new Random(14);
    private final StringBuilder text = new StringBuilder();
    private int keys;

    private LargePack() {}

    static void write(Path folder) throws IOException {
        LargePack pack = new LargePack();
        Files.writeString(folder.resolve("handset.cfg"), "[Interface]\nLanguage = en\n");
        Files.writeString(folder.resolve("pack.atlas.cfg"), pack.file("Atlas", ATLAS_SETTINGS, 68));
        Files.writeString(
                Files.createDirectory(folder.resolve("profiles")).resolve("Plain.json"),
                IntStream.range(1, MODS)
                        .mapToObj(mod -> "\"pack.mod" + mod + "\": {}")
                        .collect(Collectors.joining(", ", "{\"mods\": {", "}}")));
        int left = SETTINGS - ATLAS_SETTINGS;
        for (int mod = 1; mod < MODS; mod++) {
            int settings = left / (MODS - mod);
            left -= settings;
            Files.writeString(folder.resolve("pack.mod" + mod + ".cfg"), pack.file(pack.camel(2) + mod, settings, 8));
        }
    }

    private String file(String name, int settings, int sections) {
        text.setLength(0);
        text.append("## Settings file was created by plugin ").append(name).append(" v1.0.0\n");
        for (int i = 0, section = -1; i < settings; i++) {
            if (i * sections / settings != section) {
                section++;
                text.append("\n[Moon: Number ").append(section).append("]\n");
            }
            entry(i);
        }
        return text.toString();
    }

    private void entry(int index) {
        boolean changed = random.nextInt(10) == 0;
        text.append("\n## ").append(words(6 + random.nextInt(20), " ")).append(".\n");
        String key = camel(3) + index;
        if (index == 0) {
            value("String", "", "", "Roster", words(70, ","));
        } else if (index == 1) {
            value("KeyCode", "None", "", key, "F" + (1 + keys++ % 11));
        } else if (index % 4 == 0) {
            value("Int32", "5", "# Acceptable value range: From 0 to 1000\n", key, changed ? "200" : "5");
        } else if (index % 4 == 1) {
            value("Single", "1", "", key, changed ? "2.5" : "1");
        } else if (index % 8 == 2) {
            value("Mode", "Low", "# Acceptable values: Low, Medium, High\n", key, changed ? "High" : "Low");
        } else {
            value("Boolean", "false", "", key, String.valueOf(changed));
        }
    }

    private void value(String type, String standard, String limits, String key, String value) {
        text.append("# Setting type: " + type + "\n# Default value: " + standard + "\n" + limits + key + " = " + value
                + "\n");
    }

    private String words(int count, String between) {
        return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(between));
    }

    private String camel(int count) {
        return random.ints(count, 0, WORDS.size())
                .mapToObj(WORDS::get)
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }
}
