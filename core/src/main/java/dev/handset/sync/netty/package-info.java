/** A ready-made TCP transport for sync. It needs {@code io.netty:netty-handler}, which is optional. */
@NullMarked
package dev.handset.sync.netty;

import org.jspecify.annotations.NullMarked;
