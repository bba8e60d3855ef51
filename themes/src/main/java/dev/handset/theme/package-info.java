/** Colour themes: eight channels, the built-in set, and JSON files that reload on save. */
@NullMarked
package dev.handset.theme;

import org.jspecify.annotations.NullMarked;
