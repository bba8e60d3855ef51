/** Text laid out in lines, and where a caret goes in it. Not exported. */
@NullMarked
package dev.handset.text;

import org.jspecify.annotations.NullMarked;
