/** A server's settings, enforced on its clients over any connection. Start at {@link dev.handset.sync.Sync}. */
@NullMarked
package dev.handset.sync;

import org.jspecify.annotations.NullMarked;
