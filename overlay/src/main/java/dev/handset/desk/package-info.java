/** What lies on the game's window beside the phone: apps' panels, HUDs, icons, and where they were put. Not exported. */
@NullMarked
package dev.handset.desk;

import org.jspecify.annotations.NullMarked;
