/** The text of an editor, its history and its layout, at a cost per edit that does not grow with it. Not exported. */
@NullMarked
package dev.handset.editing;

import org.jspecify.annotations.NullMarked;
