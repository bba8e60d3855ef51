/** The game's window, picture, input and sound, on GLFW, OpenGL 3.2 and OpenAL. */
@NullMarked
package dev.handset.demo.game;

import org.jspecify.annotations.NullMarked;
