/** Mods Communicator's {@code ConfigOverrides} XML. Not exported. */
@NullMarked
package dev.handset.config.overrides;

import org.jspecify.annotations.NullMarked;
