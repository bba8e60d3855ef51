/** The immediate-mode API: {@link dev.handset.ui.Ui}, with its layout calls and widgets. */
@NullMarked
package dev.handset.ui;

import org.jspecify.annotations.NullMarked;
