/** The mods of a game, and what each of them brings. */
@NullMarked
package dev.handset.depot;

import org.jspecify.annotations.NullMarked;
