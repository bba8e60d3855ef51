/** Chat commands: typed arguments, completion and history. */
@NullMarked
package dev.handset.command;

import org.jspecify.annotations.NullMarked;
