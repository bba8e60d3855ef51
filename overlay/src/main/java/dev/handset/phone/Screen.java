package dev.handset.phone;

import dev.handset.ui.Ui;

/** One page of the phone, under the back bar. */
interface Screen {
    /** A bundle key or a name. It is also the page's key, under which its scroll position is kept. */
    String title();

    /** Gives the next element the bundles of the mod that the screen is about, if there is one. */
    default void chooseBundles(Ui ui) {}

    /** Whether it takes the whole width of the tablet, and not only as much as is good to read. */
    default boolean isWide() {
        return false;
    }

    /** Fills a column. */
    void draw(Ui ui);

    /** Adds buttons at the end of the back bar. */
    default void drawActions(Ui ui) {}

    /** Moves on to the new run of a mod that was reloaded, and returns false if the mod that it shows is gone. */
    default boolean catchUp() {
        return true;
    }

    /** True once what it shows has been closed or removed. */
    default boolean isStale() {
        return false;
    }

    /** It was taken off the stack. */
    default void onLeave() {}
}
