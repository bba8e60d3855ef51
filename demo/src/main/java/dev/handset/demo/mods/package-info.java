/** Sample mods, one a file, to be copied from. */
@NullMarked
package dev.handset.demo.mods;

import org.jspecify.annotations.NullMarked;
