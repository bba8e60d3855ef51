/** Reads the tables of OpenType files, in Java, so that a damaged one can only throw. Not exported. */
@NullMarked
package dev.handset.font.sfnt;

import org.jspecify.annotations.NullMarked;
