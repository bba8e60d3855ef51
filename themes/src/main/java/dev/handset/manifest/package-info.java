/** What theme files and packs' files have in common. Not exported. */
@NullMarked
package dev.handset.manifest;

import org.jspecify.annotations.NullMarked;
