/** What a setting's row says beyond its value, and the colours, vectors and lists that texts turn out to be. */
@NullMarked
package dev.handset.config.shown;

import org.jspecify.annotations.NullMarked;
