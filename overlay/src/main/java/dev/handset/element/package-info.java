/** The vocabulary of elements: alignment, text styles, icons, images, input flags and custom painting. */
@NullMarked
package dev.handset.element;

import org.jspecify.annotations.NullMarked;
