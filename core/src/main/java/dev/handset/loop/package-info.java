/** The hand-over to the game's thread, and the guard around mods' code. Not exported. */
@NullMarked
package dev.handset.loop;

import org.jspecify.annotations.NullMarked;
