/** Where a game starts: {@link dev.handset.overlay.Overlay}. */
@NullMarked
package dev.handset.overlay;

import org.jspecify.annotations.NullMarked;
