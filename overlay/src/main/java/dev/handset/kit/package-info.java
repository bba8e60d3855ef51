/** Tables, trees, lists, menus, plots and further controls. They are written with {@code Ui}'s public calls alone. */
@NullMarked
package dev.handset.kit;

import org.jspecify.annotations.NullMarked;
