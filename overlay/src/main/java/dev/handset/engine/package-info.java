/** The machinery behind {@code Ui}: the element tree, layout, input and recording. Not exported. */
@NullMarked
package dev.handset.engine;

import org.jspecify.annotations.NullMarked;
