/** What Handset says to the player, in the player's language. */
@NullMarked
package dev.handset.language;

import org.jspecify.annotations.NullMarked;
