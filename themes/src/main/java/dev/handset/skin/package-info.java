/** Skins: a host declares slots with typed fields, and packs in code or in folders fill them. */
@NullMarked
package dev.handset.skin;

import org.jspecify.annotations.NullMarked;
