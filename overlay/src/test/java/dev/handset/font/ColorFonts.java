package dev.handset.font;

import static dev.handset.font.TinyFont.join;
import static dev.handset.font.TinyFont.words;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.handset.drawing.SampleMod;
import java.io.IOException;
import java.io.InputStream;

/** In each of these, the glyph of 😀 fills the em above the baseline, and is red at the top and blue at the bottom. */
public final class ColorFonts {
    /** Red, then blue. */
    private static final byte[] PALETTE = words(0, 2, 1, 2, 0, 14, 0, 0x0000, 0xFFFF, 0xFF00, 0x00FF);

    private ColorFonts() {}

    /** COLR version 0: a red half over a blue whole. */
    public static TinyFont layered() {
        return boxes().table("COLR", words(0, 1, 0, 14, 0, 20, 2), words(1, 0, 2), words(2, 1, 3, 0));
    }

    /** COLR version 1: a box of half the height with a linear gradient, stretched to the whole. */
    public static TinyFont graded() {
        byte[] header = join(words(1, 0, 0, 0, 0, 0, 0, 0, 34), new byte[16]);
        byte[] shifted = words(0x0E00, 8, 0, -1000);
        byte[] stretched = words(0x1000, 8, 0x4000, 0x7FFF);
        byte[] clipped = words(0x0A00, 6, 3);
        byte[] gradient = words(0x0400, 16, 0, 500, 0, 1000, 1000, 500);
        byte[] stops = join(new byte[1], words(2, 0x1800, 1, 0x4000, 0x2800, 0, 0x4000));
        return boxes().table("COLR", header, words(0, 1, 1, 0, 10), shifted, stretched, clipped, gradient, stops);
    }

    /** Apple's sbix. */
    public static TinyFont pictured() throws IOException {
        try (InputStream in = SampleMod.class.getResourceAsStream("red-over-blue.png")) {
            byte[] png = in.readAllBytes();
            int end = 16 + 8 + png.length;
            byte[] strike = words(png[23], 72, 0, 16, 0, 16, 0, end);
            return new TinyFont("Pictures", "😀")
                    .table("sbix", words(1, 1, 0, 1, 0, 12), strike, words(0, 0), "png ".getBytes(US_ASCII), png);
        }
    }

    private static TinyFont boxes() {
        return new TinyFont("Layers", "😀😁😂")
                .box(2, 0, 0, 1000, 1000)
                .box(3, 0, 500, 1000, 1000)
                .table("CPAL", PALETTE);
    }
}
