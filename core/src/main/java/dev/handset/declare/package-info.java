/** Other ways to declare settings than {@code bind}: annotations, a config class and a page builder. */
@NullMarked
package dev.handset.declare;

import org.jspecify.annotations.NullMarked;
