/** The demo's command line. */
@NullMarked
package dev.handset.demo.cli;

import org.jspecify.annotations.NullMarked;
