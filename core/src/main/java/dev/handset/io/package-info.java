/** Reading text as people save it, writing it safely, and the thread that does both. Not exported. */
@NullMarked
package dev.handset.io;

import org.jspecify.annotations.NullMarked;
