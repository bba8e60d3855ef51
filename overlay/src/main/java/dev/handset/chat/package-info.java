/** The chat line, its completions and its log. Not exported. */
@NullMarked
package dev.handset.chat;

import org.jspecify.annotations.NullMarked;
