/** Apps that are declared once as a tree of named parts, in code or in a JSON file, instead of drawn by code. */
@NullMarked
package dev.handset.tree;

import org.jspecify.annotations.NullMarked;
