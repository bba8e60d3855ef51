package dev.handset.demo.tour;

import dev.handset.config.Entry;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The part of the tour that shows scripts, spans, editors and languages. */
record TextScenes(Mods mods, Harness player, Consumer<String> shoot) {
    /** Starts and ends on the home screen. */
    void play() {
        text();
        languages();
    }

    private void text() {
        player.click(Role.BUTTON, "Text");
        shoot.accept("text-ten-scripts");
        player.click("Styles");
        Widget from = player.find("Day 1: The well is dry.");
        Widget to = player.find("Day 3: A stranger asks the way.");
        player.drag(from.centerX(), from.centerY(), to.x() + to.width() / 3.0, to.centerY());
        shoot.accept("text-styles");
        player.click("Editor");
        Widget notes = player.find(Role.INPUT, "Notes");
        player.drag(
                notes.centerX(), notes.y() + notes.height() * 0.2, notes.centerX(), notes.y() + notes.height() * 0.45);
        player.press(Key.MOUSE_RIGHT);
        shoot.accept("text-editor");
        player.press(Key.ESCAPE).click("Home");
    }

    private void languages() {
        Entry<?> language =
                mods.handset().config().find("Interface", "Language").orElseThrow();
        language.setText("ar");
        player.settle();
        shoot.accept("mirrored-home");
        language.setText("en");
        player.settle().click("Settings");
        for (String tag : List.of("ar", "zh-CN", "ru")) {
            language.setText(tag);
            player.settle();
            shoot.accept(tag.equals("ar") ? "mirrored-settings" : "language-" + tag.toLowerCase(Locale.ROOT));
        }
        language.setText("en");
        player.settle().click("Home");
    }
}
