/** BepInEx's {@code .cfg} format. Not exported. */
@NullMarked
package dev.handset.config.cfg;

import org.jspecify.annotations.NullMarked;
