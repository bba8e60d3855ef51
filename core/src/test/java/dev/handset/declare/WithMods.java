package dev.handset.declare;

import dev.handset.config.Item;
import dev.handset.config.Page;
import dev.handset.depot.Mods;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test mods on an empty config folder. */
abstract class WithMods {
    @TempDir
    Path folder;

    Mods mods;

    @BeforeEach
    void start() {
        mods = Mods.in(folder);
    }

    @AfterEach
    void stop() {
        mods.close();
    }

    void restart() {
        stop();
        start();
    }

    /** One line a group: {@code Video / Shadows: [Size, Soft]}. */
    static List<String> outline(Page page) {
        return page.groups().stream()
                .map(group -> group.title() + ": "
                        + group.items().stream().map(Item::label).toList())
                .toList();
    }
}
