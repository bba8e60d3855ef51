package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Cursor;
import dev.handset.input.InputOptions;
import dev.handset.overlay.Overlay;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Asks the X server which cursor it shows. The game's is known by its width. */
@OnVirtualDisplay
class CursorShapesTest extends DesktopFixture {
    private static final int GAMES = 5;

    private Cursor shape = Cursor.TEXT;

    @Override
    Desktop startDesktop() {
        return new X11();
    }

    @Test
    void theGamesCursorIsLeftAloneUnlessItSaysWhichToPutBack() {
        long own;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            own = GLFW.glfwCreateCursor(GLFWImage.malloc(stack).set(GAMES, 1, stack.calloc(4 * GAMES)), 0, 0);
        }
        GLFW.glfwSetCursor(window, own);
        depot.add(App.hud("Button", ui -> ui.cursor(shape).width(200).button("Go")));
        pump();
        xdotool("mousemove 401 300");
        assertThat(shownWidth()).isEqualTo(GAMES);

        detach();
        overlay = Overlay.attach(window, mods, InputOptions.DEFAULT.withCursorShapes(() -> own));
        harness = overlay.harness(overlay::render).settle();
        for (Cursor each : Cursor.values()) {
            shape = each;
            pump();
            assertThat(shownWidth()).as("%s", each).isNotEqualTo(GAMES);
        }
        xdotool("mousemove 20 20");
        assertThat(shownWidth()).isEqualTo(GAMES);
        xdotool("mousemove 400 300");
        assertThat(shownWidth()).isNotEqualTo(GAMES);
        detach();
        assertThat(shownWidth()).isEqualTo(GAMES);
        GLFW.glfwDestroyCursor(own);
    }

    /** The library stays loaded, since Xlib keeps its hooks. */
    private static int shownWidth() {
        long function = APIUtil.apiCreateLibrary("libXfixes.so.3").getFunctionAddress("XFixesGetCursorImage");
        return MemoryUtil.memGetShort(JNI.invokePP(GLFWNativeX11.glfwGetX11Display(), function) + 4);
    }
}
