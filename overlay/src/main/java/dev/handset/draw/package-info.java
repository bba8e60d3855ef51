/** Draw lists, layers, and the comparison that finds what must be repainted. Not exported. */
@NullMarked
package dev.handset.draw;

import org.jspecify.annotations.NullMarked;
