/** Puts the parts together into one frame, and decides whose each input event is. Not exported. */
@NullMarked
package dev.handset.shell;

import org.jspecify.annotations.NullMarked;
