package dev.handset.phone;

import dev.handset.ui.Ui;

/** One page of the phone, under the back bar. */
interface Screen {
    /** A bundle key or a name. It is also the page's key, under which its scroll position is kept. */
    String title();

    /** Fills a column. */
    void draw(Ui ui);

    /** Adds buttons at the end of the back bar. */
    default void drawActions(Ui ui) {}

    /** True once what it shows is gone, such as an unloaded mod. */
    default boolean isStale() {
        return false;
    }

    /** It was taken off the stack. */
    default void onLeave() {}
}
