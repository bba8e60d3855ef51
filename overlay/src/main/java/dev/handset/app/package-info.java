/** What a depot brings to the overlay: apps, HUDs and translations. */
@NullMarked
package dev.handset.app;

import org.jspecify.annotations.NullMarked;
