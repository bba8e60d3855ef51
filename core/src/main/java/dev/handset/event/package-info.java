/** The event bus, on which mods talk to each other without sharing a class. */
@NullMarked
package dev.handset.event;

import org.jspecify.annotations.NullMarked;
