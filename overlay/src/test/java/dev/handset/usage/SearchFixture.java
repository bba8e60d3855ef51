package dev.handset.usage;

import dev.handset.config.Entry;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** What the tests of the search share. */
abstract class SearchFixture extends OverlayFixture {
    static final String FIELD = "Search all settings";
    static final int DUNGEONS = 60;

    /** A file as a level loader writes it: sections sorted by invisible characters, each with the same keys. */
    final void installLoader() throws IOException {
        StringBuilder file = new StringBuilder("## Settings file was created by plugin LethalLevelLoader v1.0\n");
        for (int i = 0; i < DUNGEONS; i++) {
            file.append('[').append(section(i)).append("]\n");
            for (String key :
                    List.of("EnableContent", "General - Minimum Size", "General - Maximum Size", "SpawnTraps")) {
                file.append("## Whether it applies.\n# Setting type: Boolean\n# Default value: false\n");
                file.append(key).append(" = false\n\n");
            }
        }
        Files.writeString(folder.resolve("loader.cfg"), file);
        restart();
        setOwn("Motion", "false");
        harness.resize(1280, 720);
    }

    static String section(int dungeon) {
        return "\u200b".repeat(9) + "Custom Dungeon:  The Atlantean Citadel " + dungeon;
    }

    static String path(int dungeon) {
        return "LethalLevelLoader › Custom Dungeon: The Atlantean Citadel " + dungeon;
    }

    final Entry<?> traps(int dungeon) {
        return mods.settings()
                .find("loader")
                .orElseThrow()
                .find(section(dungeon), "SpawnTraps")
                .orElseThrow();
    }

    final void search(String text) {
        if (!harness.shows("Move the phone")) harness.press(Key.O);
        harness.press(Key.LEFT_CONTROL, Key.F).type(text);
    }

    final List<String> shown(Role role) {
        return harness.widgets().stream()
                .filter(widget -> widget.role() == role)
                .map(Widget::label)
                .toList();
    }
}
