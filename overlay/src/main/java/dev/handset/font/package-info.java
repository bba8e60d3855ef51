/** Font files, the choice of a face for each character, and shaping. Not exported. */
@NullMarked
package dev.handset.font;

import org.jspecify.annotations.NullMarked;
