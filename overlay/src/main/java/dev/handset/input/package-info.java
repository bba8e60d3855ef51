/** What passes between a host and the overlay: input events one way, clipboard, cursor and narration the other. */
@NullMarked
package dev.handset.input;

import org.jspecify.annotations.NullMarked;
