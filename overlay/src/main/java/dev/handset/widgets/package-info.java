/** The bodies of the widgets that {@code Ui} offers, written with its public calls alone. Not exported. */
@NullMarked
package dev.handset.widgets;

import org.jspecify.annotations.NullMarked;
