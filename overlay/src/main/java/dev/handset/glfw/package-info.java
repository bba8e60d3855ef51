/** Takes input from a GLFW window beside the host's own callbacks. Not exported. */
@NullMarked
package dev.handset.glfw;

import org.jspecify.annotations.NullMarked;
