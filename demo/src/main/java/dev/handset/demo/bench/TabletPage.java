package dev.handset.demo.bench;

import dev.handset.element.TextStyle;
import dev.handset.testing.Harness;
import imgui.ImDrawList;
import imgui.ImFont;
import imgui.ImGui;
import imgui.ImVec2;
import imgui.type.ImString;

/** The page on the tablet: a line for each setting, the sections on the left, and a strip for the pointer's row. */
@SuppressWarnings("NullAway.Init") // only imgui's side has and needs the fonts
final class TabletPage extends SettingsPage {
    private static final int LEFT = 420;
    private static final int TOP = 162;
    private static final int ROW_WIDTH = 758;
    private static final int ROW_HEIGHT = 32;
    private static final int CONTROL_X = 442;
    private static final int HOVERED = 0xFF303030;

    private final ImString modFilter = new ImString(64);

    /** These texts are set against the control, and need not be measured twice. */
    private final float[] factWidths = new float[settings.size()];

    private ImFont strong;
    private ImFont caption;
    private float pointerY;
    private int pointed;

    @Override
    void goOn(Harness player) {
        player.click("Unfold into a tablet");
    }

    @Override
    public void prepareImgui() {
        super.prepareImgui();
        strong = ImguiFonts.add(TextStyle.STRONG);
        caption = ImguiFonts.add(TextStyle.CAPTION);
        ImGui.getStyle().setFramePadding(8, (24 - ImguiSide.FONT_HEIGHT) / 2);
    }

    @Override
    public void drawImgui() {
        begin(LEFT, TOP, 1080, 756);
        if (factWidths[0] == 0) measure();
        pointerY = ImGui.getMousePosY();
        drawTools(632, 20, 230);
        drawRows(294, 59, 778, 598, ROW_WIDTH);
        drawSidePane();
        ImDrawList list = ImGui.getWindowDrawList();
        ImguiFonts.draw(list, strong, LEFT + 320, TOP + 23, INK, "Bench");
        Setting setting = settings.get(pointed);
        ImguiFonts.draw(list, strong, LEFT + 306, TOP + 671, INK, setting.name);
        ImguiFonts.draw(list, caption, LEFT + 306, TOP + 691, DIM, setting.facts);
        ImguiFonts.draw(list, caption, LEFT + 306, TOP + 709, INK, setting.description);
        ImGui.end();
    }

    @Override
    int headingHeight() {
        return 26;
    }

    @Override
    int heightOf(Setting setting) {
        return ROW_HEIGHT;
    }

    @Override
    void drawRow(ImDrawList list, int index, float x, float y) {
        Setting setting = settings.get(index);
        if (pointerY >= y && pointerY < y + ROW_HEIGHT) {
            pointed = index;
            list.addRectFilled(x, y, x + ROW_WIDTH, y + ROW_HEIGHT, HOVERED);
        }
        list.addText(x + 12, y + 7, INK, setting.name);
        ImguiFonts.draw(list, caption, x + CONTROL_X - 12 - factWidths[index], y + 8, DIM, setting.facts);
        ImGui.setCursorScreenPos(x + CONTROL_X, y + 4);
        setting.drawImgui(index, 280);
    }

    private void drawSidePane() {
        ImGui.setCursorPos(20, 52);
        ImGui.setNextItemWidth(246);
        ImGui.inputTextWithHint("##mods", "Find a mod", modFilter);
        link("All changes", 56, 93, false);
        link("Bench", 56, 129, true);
        ImGui.pushFont(caption);
        for (int i = 0; i < Setting.SECTIONS; i++) {
            link(settings.get(i * Setting.IN_A_SECTION).section, 52, 160 + 26 * i, false);
        }
        ImGui.popFont();
    }

    private static void link(String label, float x, float y, boolean selected) {
        ImGui.setCursorPos(x, y);
        ImGui.selectable(label, selected, 0, 210, 0);
    }

    private void measure() {
        ImVec2 size = new ImVec2();
        ImGui.pushFont(caption);
        for (int i = 0; i < factWidths.length; i++) {
            ImGui.calcTextSize(size, settings.get(i).facts);
            factWidths[i] = size.x;
        }
        ImGui.popFont();
    }
}
