/** Turns outlines, layers and pictures of glyphs into pixels, in Java. Not exported. */
@NullMarked
package dev.handset.font.raster;

import org.jspecify.annotations.NullMarked;
