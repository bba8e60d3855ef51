package dev.handset.demo.bench;

import dev.handset.config.Binder;
import imgui.ImGui;
import imgui.type.ImInt;
import imgui.type.ImString;
import java.util.List;

/** One of the 200 settings on the phone's and the tablet's page, with its value as imgui-java keeps one. */
final class Setting {
    enum Kind {
        DECIMAL,
        WHOLE,
        SWITCH,
        CHOICE,
        TEXT
    }

    static final int SECTIONS = 20;
    static final int IN_A_SECTION = 10;

    private static final List<Kind> KINDS = List.of(
            Kind.DECIMAL,
            Kind.SWITCH,
            Kind.WHOLE,
            Kind.SWITCH,
            Kind.CHOICE,
            Kind.DECIMAL,
            Kind.SWITCH,
            Kind.WHOLE,
            Kind.DECIMAL,
            Kind.TEXT);
    private static final List<String> PLACES = List.of(
            "Mill Forge Market Harbour Chapel Orchard Quarry Tavern Bridge Tower Barn Bakery Well Mine Meadow Forest Stable Garden Cellar Gate"
                    .split(" "));
    private static final List<String> TRAITS =
            List.of("speed lights workers music quality prices guards stock noise sign".split(" "));
    private static final String[] OPTIONS = {"Low", "Medium", "High", "Very high", "Extreme"};

    final String section;
    final String name;
    final String description;
    final Kind kind;

    /** The range and the default, in the words of Handset's row. */
    final String facts;

    private final float[] decimal;
    private final int[] whole;
    private final ImInt choice;
    private final ImString text;
    private boolean on;

    Setting(int index) {
        section = PLACES.get(index / IN_A_SECTION);
        String trait = TRAITS.get(index % IN_A_SECTION);
        name = section + " " + trait;
        description = "Sets the " + trait + " of the village's " + section + ".";
        kind = KINDS.get(index % IN_A_SECTION);
        decimal = new float[] {(index * 37 % 10 + 0.5f) / 10};
        whole = new int[] {index * 37 % 100};
        choice = new ImInt(index / IN_A_SECTION % OPTIONS.length);
        text = new ImString("Welcome", 64);
        on = index % 4 != 0;
        facts = switch (kind) {
            case DECIMAL -> "0 to 1 · Default: " + decimal[0];
            case WHOLE -> "0 to 100 · Default: " + whole[0];
            case SWITCH -> "Default: " + (on ? "On" : "Off");
            case CHOICE -> "Default: " + OPTIONS[choice.get()];
            case TEXT -> "Default: " + text.get();
        };
    }

    void bind(Binder binder) {
        switch (kind) {
            case DECIMAL -> binder.bind(section, name, decimal[0]).range(0f, 1f).describe(description);
            case WHOLE -> binder.bind(section, name, whole[0]).range(0, 100).describe(description);
            case SWITCH -> binder.bind(section, name, on).describe(description);
            case CHOICE ->
                binder.bind(section, name, OPTIONS[choice.get()])
                        .options(List.of(OPTIONS))
                        .describe(description);
            case TEXT -> binder.bind(section, name, text.get()).describe(description);
        }
    }

    /** Its control, at imgui's cursor. A slider there holds its own number, where Handset has a field beside it. */
    void drawImgui(int id, float width) {
        ImGui.pushID(id);
        if (kind != Kind.SWITCH) ImGui.setNextItemWidth(width);
        switch (kind) {
            case DECIMAL -> ImGui.sliderFloat("", decimal, 0, 1, "%.2f");
            case WHOLE -> ImGui.sliderInt("", whole, 0, 100);
            case SWITCH -> on ^= ImGui.checkbox("", on);
            case CHOICE -> {
                // Unlike combo, this does not copy every option to native memory while it is shut.
                if (ImGui.beginCombo("", OPTIONS[choice.get()])) ImGui.endCombo();
            }
            case TEXT -> ImGui.inputText("", text);
        }
        ImGui.popID();
    }
}
