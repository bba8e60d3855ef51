package dev.handset.demo.bench;

import dev.handset.demo.DemoFailure;
import dev.handset.element.TextStyle;
import imgui.ImDrawData;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCond;
import imgui.gl3.ImGuiImplGl3;

/** The content in imgui-java, through its own GL3 back end, with Handset's font, sizes and rounding. */
final class ImguiSide implements Side {
    /** Of a line of {@link TextStyle#BODY}. */
    static final float FONT_HEIGHT = 17;

    private final Script script;
    private final ImGuiImplGl3 backend = new ImGuiImplGl3();
    private final ImGuiIO io;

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
        ImguiFonts.add(TextStyle.BODY);
        ImGuiStyle style = ImGui.getStyle();
        style.setWindowRounding(12);
        style.setFrameRounding(8);
        style.setGrabRounding(8);
        style.setWindowPadding(12, 12);
        style.setFramePadding(8, (Script.ROW_HEIGHT - FONT_HEIGHT) / 2);
        style.setItemSpacing(8, Script.ROW_GAP);
        script.content.prepareImgui();
        backend.init("#version 150");
    }

    /** Begins a window in the middle of the screen, where Handset puts a new panel. */
    static void begin(String title, int width, int height, int flags) {
        ImGui.setNextWindowPos(
                (Script.SCREEN_WIDTH - width) / 2f, (Script.SCREEN_HEIGHT - height) / 2f, ImGuiCond.Once);
        ImGui.setNextWindowSize(width, height, ImGuiCond.Once);
        ImGui.begin(title, flags);
    }

    @Override
    public void frame() {
        script.advance();
        io.setMousePos(script.x, script.y);
        io.setMouseDown(0, script.down);
        // A notch is five lines.
        io.setMouseWheel(script.wheel / (5 * FONT_HEIGHT));
        ImGui.newFrame();
        script.content.drawImgui();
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
        script.content.close();
        backend.dispose();
        ImGui.destroyContext();
    }
}
