/** The tour: every screen, reached by input events, as pictures. */
@NullMarked
package dev.handset.demo.tour;

import org.jspecify.annotations.NullMarked;
