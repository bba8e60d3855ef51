/** The one matcher behind the search, a page's filter and chat completion. Exported to the overlay only. */
@NullMarked
package dev.handset.config.search;

import org.jspecify.annotations.NullMarked;
