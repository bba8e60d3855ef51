package dev.handset.inspector;

/** One page of the inspector. */
interface Tab {
    String title();

    /** Copies what is to be shown. It may run mods' code, and must not call ImGui. */
    void prepare();

    /** Shows what was prepared. It must not run mods' code. */
    void draw();
}
