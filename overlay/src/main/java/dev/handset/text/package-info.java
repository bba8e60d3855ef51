/** Fonts, measuring and line breaking, in plain Java so that headless layout equals the real one. Not exported. */
@NullMarked
package dev.handset.text;

import org.jspecify.annotations.NullMarked;
