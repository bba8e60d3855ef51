/** What every part shares with the host: the game's thread, notices for the player, and subscriptions. */
@NullMarked
package dev.handset.host;

import org.jspecify.annotations.NullMarked;
