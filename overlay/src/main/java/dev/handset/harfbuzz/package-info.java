/** All that touches HarfBuzz, which is optional. Not exported. */
@NullMarked
package dev.handset.harfbuzz;

import org.jspecify.annotations.NullMarked;
