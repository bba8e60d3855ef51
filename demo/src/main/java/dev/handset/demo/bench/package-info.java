/** Handset beside imgui-java, drawing the same content from the same input. */
@NullMarked
package dev.handset.demo.bench;

import org.jspecify.annotations.NullMarked;
