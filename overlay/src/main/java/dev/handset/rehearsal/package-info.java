/** Runs the overlay's code once in the background, so that no frame of the game's is the first to. Not exported. */
@NullMarked
package dev.handset.rehearsal;

import org.jspecify.annotations.NullMarked;
