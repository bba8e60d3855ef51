/** Settings: entries, their layers, their files, and what the player can do with them. */
@NullMarked
package dev.handset.config;

import org.jspecify.annotations.NullMarked;
