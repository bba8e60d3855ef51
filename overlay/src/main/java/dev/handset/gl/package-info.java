/** Paints layers and composites them with OpenGL 3.2, leaving the host's state as it was. Not exported. */
@NullMarked
package dev.handset.gl;

import org.jspecify.annotations.NullMarked;
