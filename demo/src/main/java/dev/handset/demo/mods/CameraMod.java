package dev.handset.demo.mods;

import dev.handset.config.Config;
import dev.handset.config.Entry;
import dev.handset.declare.PageBuilder;
import dev.handset.demo.world.View;
import dev.handset.demo.world.View.Effect;
import dev.handset.demo.world.View.Smoothing;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.value.Types;
import java.util.EnumSet;
import java.util.function.Consumer;

/** A page laid out row by row with the page builder. */
final class CameraMod {
    private CameraMod() {}

    static void install(Mods mods, View view) {
        Depot depot = mods.depot("demo.camera", "Camera").author("Handset").icon("video");
        depot.describe("The view, the mouse and the picture's quality");
        Config config = depot.config();
        PageBuilder page = PageBuilder.of(depot, "Camera");

        page.category("View");
        follow(
                page.stepper("Distance", config.bind("View", "Distance", 9).range(3, 20)),
                metres -> view.setDistance(metres));
        follow(
                page.stepper(
                        "Field of view",
                        config.bind("View", "FieldOfView", 50).range(30, 90).step(5)),
                degrees -> view.setFieldOfView(degrees));

        page.category("Mouse");
        follow(
                page.multiplier("Sensitivity", config.bind("Mouse", "Sensitivity", 1f), 0.25f, 3, 0.25f),
                view::setSensitivity);
        follow(page.onOff("Invert up and down", config.bind("Mouse", "Invert", false)), view::setInverted);

        page.category("Picture");
        var smoothing = config.bind("Picture", "Smoothing", Smoothing.AUTO)
                .alias("smoothing")
                .describe("Auto is on unless OpenGL runs in software");
        var effects = config.bind("Picture", "Effects", Types.flags(Effect.class), EnumSet.allOf(Effect.class))
                .alias("effects");
        follow(page.cycle("Smooth edges", smoothing), view::setSmoothing);
        follow(page.add("Effects", effects), view::setEffects);
    }

    /** Hands the value to the game now, and again after each change. */
    private static <T> void follow(Entry<T> entry, Consumer<T> game) {
        game.accept(entry.value());
        entry.onChange(game);
    }
}
