package dev.handset.demo.bench;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.overlay.Overlay;

/**
 * What a scenario shows: its data, and how each toolkit draws that. Each side has a copy of its own, and calls only its
 * own methods. Nothing that runs in a frame may allocate.
 */
interface Content extends AutoCloseable {
    /** Changes the data, as the game would before a frame. */
    default void advance(int frame) {}

    /** Gives Handset the apps or settings of a mod. */
    void install(Mods mods, Depot depot);

    /** Goes to the screen that is measured, if it is not there from the start. */
    default void navigate(Overlay overlay) {}

    /** Runs once imgui's context is there, and before its fonts are baked. */
    default void prepareImgui() {}

    void drawImgui();

    @Override
    default void close() {}
}
