package dev.handset.demo.bench;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.overlay.Overlay;
import dev.handset.testing.Harness;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiTreeNodeFlags;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImString;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mod's page of settings. Handset makes it from the bound entries. For imgui a subclass lays it out by hand, with
 * lengths that were read off Handset's.
 */
abstract class SettingsPage implements Content {
    static final int INK = 0xFFFFFFFF;
    static final int DIM = 0xFFA0A0A0;
    private static final int RULE = 0xFF383838;
    private static final int CORNER = 44;

    final List<Setting> settings = IntStream.range(0, Setting.SECTIONS * Setting.IN_A_SECTION)
            .mapToObj(Setting::new)
            .toList();

    /** Where each setting starts in imgui's page, with its section's heading if it is the first; then the end. */
    private final int[] tops = new int[settings.size() + 1];

    private final ImString filter = new ImString(64);

    abstract int headingHeight();

    abstract int heightOf(Setting setting);

    /** With the row's top left corner on the screen. */
    abstract void drawRow(ImDrawList list, int index, float x, float y);

    /** From the mod's page on the phone. */
    void goOn(Harness player) {}

    @Override
    public final void install(Mods mods, Depot depot) {
        for (Setting setting : settings) setting.bind(depot.config());
    }

    @Override
    public final void navigate(Overlay overlay) {
        overlay.setPhoneOpen(true);
        try (Harness player = overlay.harness(() -> overlay.render(Script.SCREEN_WIDTH, Script.SCREEN_HEIGHT))) {
            goOn(player.settle().click("Bench"));
        }
    }

    @Override
    public void prepareImgui() {
        ImGui.getStyle().setWindowRounding(CORNER);
        for (int i = 0; i < settings.size(); i++) {
            tops[i + 1] = tops[i] + heightOf(settings.get(i)) + (i % Setting.IN_A_SECTION == 0 ? headingHeight() : 0);
        }
    }

    static void begin(int x, int y, int width, int height) {
        ImGui.setNextWindowPos(x, y, ImGuiCond.Once);
        ImGui.setNextWindowSize(width, height, ImGuiCond.Once);
        ImGui.begin("Bench", ImGuiWindowFlags.NoTitleBar | ImGuiWindowFlags.NoScrollbar);
    }

    /** The page's filter and the switch beside it, at a place in the window. */
    final void drawTools(float x, float y, float filterWidth) {
        ImGui.setCursorPos(x, y);
        ImGui.setNextItemWidth(filterWidth);
        ImGui.inputTextWithHint("##filter", "Filter", filter);
        ImGui.sameLine();
        ImGui.button("Changed 0", 118, 0);
    }

    /** Only those in view. The list clipper cannot do it, as it needs rows of one height. */
    final void drawRows(float x, float y, float width, float height, float rowWidth) {
        ImGui.setCursorPos(x, y);
        ImGui.setNextWindowContentSize(0, tops[settings.size()]);
        ImGui.beginChild("rows", width, height);
        ImDrawList list = ImGui.getWindowDrawList();
        float scrolled = ImGui.getScrollY();
        float left = ImGui.getCursorScreenPosX();
        float top = ImGui.getCursorScreenPosY();
        int found = Arrays.binarySearch(tops, (int) scrolled);
        for (int i = found < 0 ? -found - 2 : found; i < settings.size() && tops[i] < scrolled + height; i++) {
            float rowTop = top + tops[i + 1] - heightOf(settings.get(i));
            if (i % Setting.IN_A_SECTION == 0) {
                ImGui.setCursorScreenPos(left, rowTop - 24);
                ImGui.treeNodeEx(
                        settings.get(i).section, ImGuiTreeNodeFlags.DefaultOpen | ImGuiTreeNodeFlags.NoTreePushOnOpen);
            } else {
                list.addRectFilled(left + 12, rowTop, left + rowWidth - 12, rowTop + 1, RULE);
            }
            drawRow(list, i, left, rowTop);
        }
        ImGui.endChild();
    }
}
