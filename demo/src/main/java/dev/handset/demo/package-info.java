/** What every part of the demo shares. */
@NullMarked
package dev.handset.demo;

import org.jspecify.annotations.NullMarked;
