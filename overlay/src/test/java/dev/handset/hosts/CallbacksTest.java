package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_O;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_T;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import dev.handset.depot.Mods;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCharCallback;
import org.lwjgl.glfw.GLFWCharModsCallback;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.glfw.GLFWKeyCallbackI;
import org.lwjgl.glfw.GLFWPreeditCallback;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Whatever a host does with GLFW's callback slots. The events are put into those slots as GLFW would. */
class CallbacksTest extends WindowFixture {
    private GLFWKeyCallback chained;

    private GLFWKeyCallbackI listener(String name) {
        return (w, key, scancode, action, held) -> {
            if (action == GLFW.GLFW_PRESS) heard.add(name + (char) key);
            if (chained != null) chained.invoke(w, key, scancode, action, held);
        };
    }

    /** The overlay takes its key, and the game gets another exactly so. */
    private void requireBothHear(String... expected) {
        harness.frame();
        heard.clear();
        tap(GLFW_KEY_O);
        assertThat(overlay.isPhoneOpen()).isTrue();
        overlay.setPhoneOpen(false);
        tap(GLFW_KEY_A);
        assertThat(heard).containsExactly(expected);
    }

    @Test
    void closingPutsTheHostsCallbackBackHoweverOftenItIsDone() {
        detach();
        long own = slot(GLFW::nglfwSetKeyCallback);
        for (int round = 0; round < 2; round++) {
            attach();
            requireBothHear("+A", "-A");
            detach();
            assertThat(slot(GLFW::nglfwSetKeyCallback)).isEqualTo(own);
            assertThat(slot(GLFW::nglfwSetCharCallback)).isZero();
        }
    }

    @Test
    void aLaterCallbackThatChainsGetsEachEventOnceAndSoDoesTheEarlierOne() {
        chained = GLFW.glfwSetKeyCallback(window, listener("late "));
        requireBothHear("late A", "+A", "-A");
        detach();
        attach();
        requireBothHear("late A", "+A", "-A");
        detach();
        heard.clear();
        tap(GLFW_KEY_O);
        assertThat(heard).containsExactly("late O", "+O", "-O");
    }

    @Test
    void aLibraryThatPutsBackWhatItFoundLeavesBothListening() {
        chained = GLFW.glfwSetKeyCallback(window, listener("library "));
        harness.frame();
        GLFW.glfwSetKeyCallback(window, chained).free();
        requireBothHear("+A", "-A");
    }

    @Test
    void aHostMayChangeItsCallbackForEveryScreen() {
        for (int screen = 0; screen < 40; screen++) {
            GLFW.glfwSetKeyCallback(window, listener(screen + " "));
            harness.frame();
            requireBothHear(screen + " A");
        }
    }

    /** The new callback is then likely to get the address that ours had. */
    @Test
    void aHostMayFreeWhatItFindsBeforeItInstallsItsOwn() {
        for (int screen = 0; screen < 40; screen++) {
            GLFW.glfwSetKeyCallback(window, null).free();
            GLFW.glfwSetKeyCallback(window, listener(screen + " "));
            requireBothHear(screen + " A");
        }
    }

    @Test
    void aHostMaySetTheSameCallbackInEveryFrame() {
        GLFWKeyCallback same = GLFWKeyCallback.create(listener("same "));
        for (int frame = 0; frame < 40; frame++) {
            same.set(window);
            requireBothHear("same A");
        }
    }

    @Test
    void twoOverlaysOnOneWindowStopFightingAndPassEventsOn() {
        try (Mods others = Mods.in(folder.resolve("others"));
                Overlay second = Overlay.attach(window, others)) {
            for (int frame = 0; frame < 20; frame++) {
                harness.frame();
                second.render();
            }
            long front = slot(GLFW::nglfwSetKeyCallback);
            harness.frame();
            assertThat(slot(GLFW::nglfwSetKeyCallback)).isEqualTo(front);
        }
        requireBothHear("+A", "-A");
    }

    @Test
    void callbacksSurviveCollectionsAndTheHostFreesItsOwnAfterClose() {
        System.gc();
        requireBothHear("+A", "-A");
        detach();
        System.gc();
        GLFW.glfwPollEvents();
        tap(GLFW_KEY_W);
        assertThat(heard).endsWith("+W", "-W");
        Callbacks.glfwFreeCallbacks(window);
        GLFW.glfwPollEvents();
    }

    @Test
    void theHostMayFreeAllCallbacksBeforeItClosesTheOverlay() {
        Callbacks.glfwFreeCallbacks(window);
        GLFW.glfwSetKeyCallback(window, listener("new "));
        detach();
        tap(GLFW_KEY_A);
        assertThat(heard).containsExactly("new A");
    }

    @Test
    void aKeyThatWasDownBeforeTheOverlayCameStaysTheGames() {
        overlay.setPhoneOpen(true);
        key(GLFW_KEY_W, GLFW.GLFW_REPEAT);
        key(GLFW_KEY_W, GLFW.GLFW_RELEASE);
        assertThat(heard).containsExactly("-W");
    }

    @Test
    void aReleaseThatWentToANewCallbackLeavesNoModifierStuck() {
        key(GLFW.GLFW_KEY_LEFT_ALT, GLFW.GLFW_PRESS);
        GLFW.glfwSetKeyCallback(window, listener("new "));
        key(GLFW.GLFW_KEY_LEFT_ALT, GLFW.GLFW_RELEASE);
        requireBothHear("new A");
    }

    @Test
    void aHostOnTheOlderCharacterCallbackDoesNotHearTheChat() {
        List<Integer> typed = new ArrayList<>();
        GLFW.glfwSetCharModsCallback(window, (w, codePoint, held) -> typed.add(codePoint));
        harness.frame();
        GLFWCharModsCallback front = GLFWCharModsCallback.create(slot(GLFW::nglfwSetCharModsCallback));
        front.invoke(window, 'a', 0);
        tap(GLFW_KEY_T);
        front.invoke(window, 'b', 0);
        key(GLFW_KEY_W, GLFW.GLFW_PRESS);
        harness.press(Key.ESCAPE);
        key(GLFW_KEY_W, GLFW.GLFW_REPEAT);
        front.invoke(window, 'w', 0);
        assertThat(typed).containsExactly((int) 'a');
    }

    @Test
    void backspaceAndEnterAreTheInputMethodsWhileGlfwReportsUnfinishedText() {
        GLFWPreeditCallback preedit = GLFWPreeditCallback.create(slot(GLFW::nglfwSetPreeditCallback));
        GLFWCharCallback character = GLFWCharCallback.create(slot(GLFW::nglfwSetCharCallback));
        GLFW.glfwSetPreeditCursorRectangle(window, 5, 6, 7, 8);
        tap(GLFW_KEY_T);
        harness.settle();
        character.invoke(window, '日');
        try (MemoryStack stack = MemoryStack.stackPush()) {
            preedit.invoke(window, 2, MemoryUtil.memAddress(stack.ints(0x20BB7, 'ほ')), 0, 0, 0, 2);
        }
        assertThat(harness.settle().snapshot()).contains("日𠮷ほ");
        Widget line = harness.focused().orElseThrow();
        assertThat(candidatePlace()[0]).isBetween(line.x() + 30, line.x() + 80);
        assertThat(candidatePlace()[1]).isBetween(line.y(), line.centerY());
        tap(GLFW.GLFW_KEY_BACKSPACE);
        tap(GLFW.GLFW_KEY_ENTER);
        character.invoke(window, '本');
        assertThat(harness.settle().focused().map(Widget::value)).contains("日本");
        preedit.invoke(window, 1, 0, 0, 0, 0, 0);
        preedit.invoke(window, 0, 0, 0, 0, 0, 0);
        tap(GLFW.GLFW_KEY_BACKSPACE);
        assertThat(harness.settle().focused().map(Widget::value)).contains("日");
        harness.press(Key.ESCAPE);
        assertThat(candidatePlace()).as("the host's own").containsExactly(5, 6);
    }

    private int[] candidatePlace() {
        int[] x = {0};
        int[] y = {0};
        GLFW.glfwGetPreeditCursorRectangle(window, x, y, new int[1], new int[1]);
        return new int[] {x[0], y[0]};
    }
}
