/** Value types: how one kind of value is parsed, checked, written and completed, wherever it appears. */
@NullMarked
package dev.handset.value;

import org.jspecify.annotations.NullMarked;
