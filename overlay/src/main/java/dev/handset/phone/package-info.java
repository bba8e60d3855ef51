/** The phone and its screens. Not exported. */
@NullMarked
package dev.handset.phone;

import org.jspecify.annotations.NullMarked;
