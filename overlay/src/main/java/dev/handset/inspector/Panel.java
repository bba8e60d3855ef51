package dev.handset.inspector;

import imgui.ImGui;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiTabItemFlags;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImBoolean;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inspector's window and its row of tabs. */
final class Panel {
    private final List<Tab> tabs;
    private final Tap tap;
    private final ImBoolean open = new ImBoolean();
    private Tab shown;
    private @Nullable Tab prepared;
    private @Nullable Tab requested;
    private boolean placed;

    Panel(List<Tab> tabs, Tap tap) {
        this.tabs = tabs;
        this.tap = tap;
        shown = tabs.get(0);
    }

    void placeAnew() {
        placed = false;
    }

    void show(Tab tab) {
        requested = tab;
    }

    void prepare() {
        prepared = shown;
        shown.prepare();
    }

    void draw(int width, int height) {
        float margin = Look.units(12);
        if (!placed) {
            // At the left, below the HUD's icons and clear of the phone.
            float top = Look.units(72);
            ImGui.setNextWindowPos(margin, top, ImGuiCond.Always);
            ImGui.setNextWindowSize(
                    Math.min(Look.units(860), 0.58f * width), Math.min(Look.units(720), height - top - margin));
            placed = true;
        }
        float leastWidth = Look.units(380);
        float leastHeight = Look.units(300);
        ImGui.setNextWindowSizeConstraints(
                leastWidth, leastHeight, Math.max(leastWidth, width), Math.max(leastHeight, height));
        tap.field = Area.NONE;
        open.set(true);
        if (ImGui.begin("Handset inspector", open, ImGuiWindowFlags.NoScrollbar | ImGuiWindowFlags.NoScrollWithMouse)) {
            drawTabs();
        }
        float left = ImGui.getWindowPosX();
        float top = ImGui.getWindowPosY();
        tap.window = new Area(left, top, left + ImGui.getWindowWidth(), top + ImGui.getWindowHeight());
        ImGui.end();
        if (tap.field == Area.NONE && tap.events.isEmpty()) tap.typing = false;
        if (!open.get()) tap.setOpen(false);
    }

    private void drawTabs() {
        if (!ImGui.beginTabBar("tabs")) return;
        for (Tab tab : tabs) {
            if (!ImGui.beginTabItem(tab.title(), tab == requested ? ImGuiTabItemFlags.SetSelected : 0)) continue;
            shown = tab;
            if (tab == prepared) tab.draw();
            ImGui.endTabItem();
        }
        requested = null;
        ImGui.endTabBar();
    }
}
