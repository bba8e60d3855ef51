/**
 * The mod author's inspector, on imgui-java. Not exported.
 *
 * <p>A failed ImGui assertion ends the process. So each tab first copies what it shows into strings, which may run mods'
 * code, and only then draws; and mods' text is never a label, an ID or a format.
 */
@NullMarked
package dev.handset.inspector;

import org.jspecify.annotations.NullMarked;
