package dev.handset.usage;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.depot.Depot;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** 200 mods at 1280×720. Atlas has 68 sections of 15 settings, and the others two settings each. */
abstract class PackFixture extends OverlayFixture {
    static final int SECTIONS = 68;

    Depot atlas;

    @BeforeEach
    final void fill() {
        for (int i = 0; i < 198; i++) {
            Config small = mods.depot("pack.mod" + i, i == 150 ? "Quarry" : "Mod " + i)
                    .config()
                    .keepUnused();
            small.unsaved().bind("General", "Depth", 5).range(0, 10);
            small.unsaved().bind("General", "Lit", true);
        }
        atlas = mods.depot("pack.atlas", "Atlas");
        for (int section = 0; section < SECTIONS; section++) {
            for (int row = 0; row < 15; row++) {
                atlas.config()
                        .unsaved()
                        .bind(moon(section), "Switch " + section + "." + row, false)
                        .describe("About " + section + "." + row);
            }
        }
        setOwn("Motion", "false");
        harness.resize(1280, 720);
    }

    static String moon(int section) {
        return "Moon: Number " + section;
    }

    final Entry<?> entry(String guid, String section, String key) {
        return mods.settings().find(guid).orElseThrow().find(section, key).orElseThrow();
    }

    final Entry<?> atlasSwitch(int section, int row) {
        return entry("pack.atlas", moon(section), "Switch " + section + "." + row);
    }

    final void openAtlas() {
        harness.press(Key.O).press(Key.DOWN).press(Key.ENTER).type("atlas").press(Key.ENTER);
    }

    final String focus() {
        return harness.focused().map(Widget::label).orElse("");
    }

    final List<String> shown(Role role) {
        return harness.widgets().stream()
                .filter(widget -> widget.role() == role)
                .map(Widget::label)
                .toList();
    }
}
