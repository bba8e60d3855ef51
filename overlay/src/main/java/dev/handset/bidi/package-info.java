/** Unicode's bidirectional algorithm (UAX #9). The JDK's fails some of Unicode's tests, and allocates. Not exported. */
@NullMarked
package dev.handset.bidi;

import org.jspecify.annotations.NullMarked;
