/** The village's rules and state, in metres and seconds, with x east, y up and z south. Needs no window. */
@NullMarked
package dev.handset.demo.world;

import org.jspecify.annotations.NullMarked;
