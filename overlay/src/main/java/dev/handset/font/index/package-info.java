/** Finds the system's fonts, and ranks them for each script. Not exported. */
@NullMarked
package dev.handset.font.index;

import org.jspecify.annotations.NullMarked;
