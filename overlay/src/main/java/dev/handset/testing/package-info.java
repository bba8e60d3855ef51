/** Drives the overlay as a player would, with no window and a fake clock. */
@NullMarked
package dev.handset.testing;

import org.jspecify.annotations.NullMarked;
