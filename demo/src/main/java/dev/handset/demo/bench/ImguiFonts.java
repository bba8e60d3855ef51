package dev.handset.demo.bench;

import dev.handset.demo.DemoFailure;
import dev.handset.demo.tour.ScratchFolder;
import dev.handset.element.TextStyle;
import dev.handset.overlay.Overlay;
import imgui.ImDrawList;
import imgui.ImFont;
import imgui.ImGui;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Handset's fonts for imgui. */
final class ImguiFonts {
    /** ImGui sizes a font by its line height, which for Inter is so many ems. */
    private static final float LINE = ImguiSide.FONT_HEIGHT / TextStyle.BODY.size();

    private ImguiFonts() {}

    /** Straight into a draw list, at the font's own size. */
    static void draw(ImDrawList list, ImFont font, float x, float y, int color, String text) {
        list.addText(font, font.getFontSize(), x, y, color, text);
    }

    /** From a file, since imgui-java keeps a pointer into an array that it is given. The first is the default. */
    static ImFont add(TextStyle style) {
        String name = style.strong() ? "Inter-SemiBold.otf" : "Inter-Regular.otf";
        try (ScratchFolder folder = ScratchFolder.copyOf(null);
                InputStream font = Overlay.class.getResourceAsStream("/dev/handset/text/" + name)) {
            Path file = folder.path().resolve(name);
            Files.copy(Objects.requireNonNull(font), file);
            return ImGui.getIO().getFonts().addFontFromFileTTF(file.toString(), Math.round(style.size() * LINE));
        } catch (IOException failure) {
            throw new DemoFailure("cannot write a temporary font: " + failure.getMessage(), failure);
        }
    }
}
