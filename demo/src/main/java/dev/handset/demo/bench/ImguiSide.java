package dev.handset.demo.bench;

import dev.handset.demo.DemoFailure;
import dev.handset.demo.tour.ScratchFolder;
import dev.handset.overlay.Overlay;
import imgui.ImDrawData;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.ImGuiListClipper;
import imgui.ImGuiStyle;
import imgui.callback.ImListClipperCallback;
import imgui.flag.ImGuiCond;
import imgui.gl3.ImGuiImplGl3;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The panel in imgui-java, through its own GL3 back end and list clipper, with Handset's font, sizes and rounding. */
final class ImguiSide implements Side {
    /** ImGui sizes a font by its line height, which for Inter at 14 pixels to the em is this. */
    private static final float FONT_HEIGHT = 17;

    private final Script script;
    private final ImGuiImplGl3 backend = new ImGuiImplGl3();
    private final ImGuiIO io;
    private final float[] value = new float[1];
    private final ImListClipperCallback row = new ImListClipperCallback() {
        @Override
        public void accept(int index) {
            value[0] = script.values[index];
            ImGui.sliderFloat(script.labels[index], value, 0, 1, "%.2f");
            script.values[index] = value[0];
        }
    };

    ImguiSide(Script script) {
        this.script = script;
        try {
            ImGui.createContext();
        } catch (LinkageError missing) {
            throw new DemoFailure(
                    "imgui-java has no native library for this machine: " + missing.getMessage(), missing);
        }
        io = ImGui.getIO();
        io.setIniFilename(null);
        io.setDisplaySize(Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT);
        io.setDeltaTime(1 / 60f);
        loadFont();
        ImGuiStyle style = ImGui.getStyle();
        style.setWindowRounding(12);
        style.setFrameRounding(8);
        style.setGrabRounding(8);
        style.setWindowPadding(12, 12);
        style.setFramePadding(8, (Script.ROW_HEIGHT - FONT_HEIGHT) / 2);
        style.setItemSpacing(8, Script.ROW_GAP);
        backend.init("#version 150");
    }

    @Override
    public void frame() {
        script.advance();
        io.setMousePos(script.x, script.y);
        io.setMouseDown(0, script.down);
        // A notch is five lines.
        io.setMouseWheel(script.wheel / (5 * FONT_HEIGHT));
        ImGui.newFrame();
        if (script.scenario != Scenario.CLOSED) {
            ImGui.setNextWindowPos(Script.LEFT, Script.TOP, ImGuiCond.Once);
            ImGui.setNextWindowSize(Script.WIDTH, Script.HEIGHT, ImGuiCond.Once);
            ImGui.begin("Settings");
            ImGuiListClipper.forEach(script.labels.length, Script.ROW_HEIGHT + Script.ROW_GAP, row);
            ImGui.end();
        }
        ImGui.render();
        if (script.scenario.draws()) backend.renderDrawData(ImGui.getDrawData());
    }

    @Override
    public int drawCalls() {
        ImDrawData data = ImGui.getDrawData();
        int calls = 0;
        for (int list = 0; list < data.getCmdListsCount(); list++) calls += data.getCmdListCmdBufferSize(list);
        return script.scenario.draws() ? calls : 0;
    }

    @Override
    public void close() {
        backend.dispose();
        ImGui.destroyContext();
    }

    /** From a file, since imgui-java keeps a pointer into an array that it is given. */
    private void loadFont() {
        try (ScratchFolder folder = ScratchFolder.copyOf(null);
                InputStream font = Overlay.class.getResourceAsStream("/dev/handset/text/Inter-Regular.otf")) {
            Path file = folder.path().resolve("Inter.otf");
            Files.copy(Objects.requireNonNull(font), file);
            io.getFonts().addFontFromFileTTF(file.toString(), FONT_HEIGHT);
        } catch (IOException failure) {
            throw new DemoFailure("cannot write a temporary font: " + failure.getMessage(), failure);
        }
    }
}
