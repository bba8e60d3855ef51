/** Toasts and their history. Not exported. */
@NullMarked
package dev.handset.tray;

import org.jspecify.annotations.NullMarked;
