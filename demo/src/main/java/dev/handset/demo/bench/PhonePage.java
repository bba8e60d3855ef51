package dev.handset.demo.bench;

import dev.handset.element.TextStyle;
import imgui.ImDrawList;
import imgui.ImFont;
import imgui.ImGui;

/** The page on the phone: each row has a name, a description, a control, and its range and default. */
@SuppressWarnings("NullAway.Init") // only imgui's side has and needs the fonts
final class PhonePage extends SettingsPage {
    static final int LEFT = 1413;
    private static final int TOP = 135;
    private static final int ROW_WIDTH = 373;

    private ImFont strong;
    private ImFont caption;

    @Override
    public void prepareImgui() {
        super.prepareImgui();
        strong = ImguiFonts.add(TextStyle.STRONG);
        caption = ImguiFonts.add(TextStyle.CAPTION);
    }

    @Override
    public void drawImgui() {
        begin(LEFT, TOP, 421, 810);
        ImguiFonts.draw(ImGui.getWindowDrawList(), strong, LEFT + 50, TOP + 60, INK, "Bench");
        drawTools(24, 100, 183);
        drawRows(24, 146, 389, 620, ROW_WIDTH);
        ImGui.end();
    }

    @Override
    int headingHeight() {
        return 32;
    }

    @Override
    int heightOf(Setting setting) {
        return switch (setting.kind) {
            case SWITCH -> 86;
            case DECIMAL, WHOLE -> 119;
            case CHOICE, TEXT -> 123;
        };
    }

    @Override
    void drawRow(ImDrawList list, int index, float x, float y) {
        Setting setting = settings.get(index);
        ImguiFonts.draw(list, strong, x + 12, y + 14, INK, setting.name);
        ImguiFonts.draw(list, caption, x + 12, y + 37, DIM, setting.description);
        ImguiFonts.draw(list, caption, x + 12, y + heightOf(setting) - 28, DIM, setting.facts);
        if (setting.kind == Setting.Kind.SWITCH) ImGui.setCursorScreenPos(x + ROW_WIDTH - 40, y + 10);
        else ImGui.setCursorScreenPos(x + 12, y + 59);
        setting.drawImgui(index, ROW_WIDTH - 24);
    }
}
