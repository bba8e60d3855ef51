/** The village's models, built from simple shapes, and the skin slots of its buildings. Needs no window. */
@NullMarked
package dev.handset.demo.world.art;

import org.jspecify.annotations.NullMarked;
