package dev.handset.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.value.Key;
import imgui.ImDrawList;
import imgui.ImFontAtlas;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.ImGuiStyle;
import imgui.internal.ImGuiContext;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL32C;

final class BesideAHostTest extends InspectorFixture {
    @Test
    void aHostInTheMiddleOfItsOwnImguiFrameNoticesNothing() {
        ImGuiContext context = ImGui.createContext();
        try {
            ImGuiIO io = ImGui.getIO();
            ImGuiStyle style = ImGui.getStyle();
            ImFontAtlas atlas = io.getFonts();
            io.setIniFilename(null);
            io.setDisplaySize(321, 123);
            style.setWindowRounding(1);
            atlas.build();
            ImGui.newFrame();
            ImGui.begin("The host's");
            ImDrawList list = ImGui.getWindowDrawList();
            List<Long> pointers = List.of(context.ptr, io.ptr, style.ptr, atlas.ptr, list.ptr);
            Runnable unchanged = () -> {
                assertThat(List.of(context.ptr, io.ptr, style.ptr, atlas.ptr, list.ptr))
                        .isEqualTo(pointers);
                assertThat(ImGui.getCurrentContext().ptr).isEqualTo(pointers.get(0));
                assertThat(io.getDisplaySizeX()).isEqualTo(321);
                assertThat(style.getWindowRounding()).isEqualTo(1);
                assertThat(ImGui.getFrameCount()).isEqualTo(1);
            };
            open(Control.FIRST_ROW, Control.SETTINGS, Control.FILTER);
            harness.type("level");
            assertThat(isShown()).isTrue();
            unchanged.run();
            harness.press(Key.F12);
            unchanged.run();
            ImGui.end();
            ImGui.render();
        } finally {
            ImGui.destroyContext();
        }
    }

    @Test
    void theFontSurvivesChangesOfScaleAndCollections() {
        mods.handset().config().find("Interface", "ShowIcons").orElseThrow().setText("false");
        open(Control.SYNC);
        overlay.input().pointer(990, 770);
        harness.settle();
        int[] first = pixels();
        long textures = textures();
        long small = count(0xE8ECF2);
        for (int i = 0; i < 100; i++) {
            contentScale = i % 2 == 0 ? 2 : 1.25f;
            if (i % 25 == 0) System.gc();
            harness.frame();
            if (i == 0) assertThat(count(0xE8ECF2)).as("the pixels of text").isGreaterThan(2 * small);
        }
        contentScale = 1;
        harness.settle();
        assertThat(pixels()).isEqualTo(first);
        assertThat(textures()).isEqualTo(textures);
        harness.press(Key.F12);
        assertThat(textures()).isEqualTo(textures - 1);
    }

    @Test
    void aTinyOrEmptyWindowIsHarmlessAndNoFileIsWritten() {
        open(Control.SETTINGS);
        for (int size : new int[] {0, 1, 30, 200}) {
            contentScale += 0.5f;
            for (int frame = 0; frame < 3; frame++) overlay.render(size, size);
        }
        contentScale = 1;
        harness.settle();
        assertThat(isShown()).isTrue();
        assertThat(GL32C.glGetError()).isZero();
        harness.press(Key.F12);
        assertThat(notices).isEmpty();
        assertThat(Path.of("imgui.ini")).doesNotExist();
    }

    private static long textures() {
        return IntStream.range(1, 1000).filter(GL32C::glIsTexture).count();
    }
}
