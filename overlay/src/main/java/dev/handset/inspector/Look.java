package dev.handset.inspector;

import imgui.ImFontAtlas;
import imgui.ImFontConfig;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCol;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Pointer;

/** The inspector's font, sizes and colours. Colours are 0xAABBGGRR, as ImGui has them. */
final class Look {
    static final int TEXT = 0xFFF2ECE8;
    static final int DIM = 0xFFB0A29A;
    static final int ACCENT = 0xFFFFB86B;
    static final int GOOD = 0xFF9BDC7E;
    static final int WARNING = 0xFF5CB8FF;
    static final int REPAINT = 0xFF7A4DFF;
    static final int WINDOW = 0xFF211A17;

    /** The line height in pixels at scale 1. */
    static final int LINE = 17;

    private static final int CONTROL = 0xFF41342E;
    private static final int HOVERED = 0xFF5C4A40;
    private static final int CHOSEN = 0xFF8A552B;

    /** Latin, Greek, Cyrillic, punctuation and arrows, as pairs of first and last. */
    private static final short[] RANGES = {0x20, 0x24F, 0x370, 0x4FF, 0x2010, 0x203A, 0x2190, 0x2193, 0};

    // Offsets in Dear ImGui 1.86's ImFontConfig on a 64-bit machine.
    private static final int DATA = 0;
    private static final int DATA_SIZE = 8;
    private static final int GLYPH_RANGES = 56;
    private static final int GLYPH_MAX_ADVANCE = 68;

    private Look() {}

    /** In pixels, for the current context. */
    static float units(float units) {
        return Math.round(units * ImGui.getFontSize() / LINE);
    }

    static int fade(int color, float opacity) {
        return Math.round(255 * opacity) << 24 | (color & 0xFFFFFF);
    }

    /** Builds the current context's atlas from a font in native memory, and sizes its style to match. */
    static ImFontAtlas apply(ByteBuffer font, int line) {
        // The shared ImGuiIO has an atlas object of its own, which a host may be holding.
        ImFontAtlas atlas = new ImGuiIO(ImGui.getIO().ptr).getFonts();
        atlas.clear();
        ImFontConfig config = new ImFontConfig();
        ShortBuffer ranges = MemoryUtil.memAllocShort(RANGES.length).put(0, RANGES);
        try {
            config.setSizePixels(line);
            config.setOversampleH(2);
            add(atlas, config, font, ranges);
            atlas.build();
        } finally {
            MemoryUtil.memFree((Buffer) ranges);
            config.destroy();
        }
        sizes(ImGui.getStyle(), line / (float) LINE);
        colors(ImGui.getStyle());
        return atlas;
    }

    /** imgui-java's own setters keep pointers into Java arrays, which the collector moves: so these are set by hand. */
    private static void add(ImFontAtlas atlas, ImFontConfig config, ByteBuffer font, ShortBuffer ranges) {
        boolean knownLayout =
                Pointer.BITS64 && MemoryUtil.memGetFloat(config.ptr + GLYPH_MAX_ADVANCE) == Float.MAX_VALUE;
        if (!knownLayout) {
            atlas.addFontDefault(config);
            return;
        }
        config.setFontDataOwnedByAtlas(false);
        MemoryUtil.memPutAddress(config.ptr + DATA, MemoryUtil.memAddress0((Buffer) font));
        MemoryUtil.memPutInt(config.ptr + DATA_SIZE, font.capacity());
        MemoryUtil.memPutAddress(config.ptr + GLYPH_RANGES, MemoryUtil.memAddress(ranges));
        atlas.addFont(config);
    }

    private static void sizes(ImGuiStyle style, float scale) {
        int small = Math.round(4 * scale);
        style.setWindowPadding(3 * small, 3 * small);
        style.setFramePadding(2 * small, small);
        style.setItemSpacing(2 * small, 2 * small);
        style.setItemInnerSpacing(1.5f * small, small);
        style.setCellPadding(2 * small, small);
        style.setScrollbarSize(3 * small);
        style.setWindowRounding(2 * small);
        style.setFrameRounding(small);
        style.setTabRounding(small);
        style.setScrollbarRounding(2 * small);
    }

    private static void colors(ImGuiStyle style) {
        paint(style, TEXT, ImGuiCol.Text);
        paint(style, DIM, ImGuiCol.TextDisabled);
        paint(style, ACCENT, ImGuiCol.CheckMark, ImGuiCol.PlotLines);
        paint(style, WINDOW, ImGuiCol.WindowBg, ImGuiCol.PopupBg);
        paint(style, 0, ImGuiCol.ScrollbarBg);
        paint(style, 0x08FFFFFF, ImGuiCol.TableRowBgAlt);
        paint(style, CONTROL, ImGuiCol.FrameBg, ImGuiCol.Button, ImGuiCol.Tab, ImGuiCol.TableHeaderBg);
        paint(style, CONTROL, ImGuiCol.TitleBg, ImGuiCol.TitleBgActive, ImGuiCol.TitleBgCollapsed);
        paint(style, HOVERED, ImGuiCol.FrameBgHovered, ImGuiCol.ButtonHovered, ImGuiCol.HeaderHovered);
        paint(style, HOVERED, ImGuiCol.Border, ImGuiCol.Separator, ImGuiCol.ScrollbarGrab, ImGuiCol.ResizeGrip);
        paint(style, CHOSEN, ImGuiCol.FrameBgActive, ImGuiCol.ButtonActive, ImGuiCol.Header, ImGuiCol.HeaderActive);
        paint(style, CHOSEN, ImGuiCol.TabActive, ImGuiCol.TabHovered);
    }

    private static void paint(ImGuiStyle style, int color, int... parts) {
        for (int part : parts) style.setColor(part, color);
    }
}
