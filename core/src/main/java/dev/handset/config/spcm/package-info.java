/** SPCM's settings files and their descriptions. Not exported. */
@NullMarked
package dev.handset.config.spcm;

import org.jspecify.annotations.NullMarked;
