package dev.handset.widgets;

import dev.handset.config.search.Query;

/**
 * How a setting's row is shown. Make one when a list is built, not in each frame.
 *
 * @param compact one line, with the rest left to {@link SettingRow#details}
 * @param marks what to mark in its name and description
 * @param sharedWords how many of its name's first words a sub-heading says already
 */
public record RowLook(boolean compact, Query marks, int sharedWords) {
    public static final RowLook PLAIN = new RowLook(false, Query.NONE, 0);
}
