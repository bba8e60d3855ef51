package dev.handset.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.font.ColorFonts;
import dev.handset.font.Family;
import dev.handset.font.Fonts;
import dev.handset.font.Glyphs;
import dev.handset.font.Installed;
import dev.handset.font.Typeface;
import dev.handset.font.raster.Area;
import dev.handset.font.raster.Rasteriser;
import dev.handset.font.sfnt.Affine;
import dev.handset.font.sfnt.Outline;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A font with wrong bytes is refused, or else shapes and draws something. {@code -Dhandset.mutations} tries more. */
final class MutatedFontsTest {
    private static final int ROUNDS = Integer.getInteger("handset.mutations", 60);
    private static final char[] TEXT = "Ag&é x\u0302 بِسْم 😀👍🏽".toCharArray();

    @Test
    void nothingThrowsOrCrashes() throws IOException {
        try (InputStream inter = Fonts.class.getResourceAsStream("/dev/handset/text/Inter-Regular.otf")) {
            for (byte[] font : List.of(
                    ColorFonts.layered().bytes(),
                    ColorFonts.graded().bytes(),
                    ColorFonts.pictured().bytes(),
                    inter.readAllBytes(),
                    Files.readAllBytes(Installed.noto("SansArabic-Regular")))) {
                assertThat(countAccepted(font, ROUNDS)).isBetween(1, ROUNDS - 1);
            }
        }
    }

    static int countAccepted(byte[] font, int rounds) {
        Fonts withHarfBuzz = new Fonts(Runnable::run);
        Fonts without = new Fonts(job -> {});
        int accepted = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Family family;
            try {
                family = Family.of("mutant", mutated(font, new Random(seed)));
            } catch (IllegalArgumentException refusal) {
                continue;
            }
            accepted++;
            use(withHarfBuzz, family);
            use(without, family);
        }
        withHarfBuzz.close();
        return accepted;
    }

    /** Each table is as likely as another, and its first bytes more so than the rest. */
    private static byte[] mutated(byte[] font, Random random) {
        byte[] bytes = font.clone();
        ByteBuffer directory = ByteBuffer.wrap(font);
        for (int tables = 1 + random.nextInt(3); tables > 0; tables--) {
            int record = 12 + 16 * random.nextInt(directory.getChar(4));
            int length = directory.getInt(record + 12);
            int reach = random.nextBoolean() ? length : Math.min(length, 64);
            for (int changes = 1 + random.nextInt(2 + reach / 300); changes > 0 && reach > 0; changes--) {
                int value = random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1;
                bytes[directory.getInt(record + 8) + random.nextInt(reach)] = (byte) value;
            }
        }
        return bytes;
    }

    private static void use(Fonts fonts, Family family) {
        fonts.refresh();
        fonts.setExtras(List.of(family));
        int number = fonts.face(family, false);
        Typeface face = fonts.face(number);
        Glyphs glyphs = fonts.shape(number, TEXT, 0, 0, TEXT.length, TEXT.length, false);
        for (int i = 0; i < glyphs.count(); i++) {
            int glyph = glyphs.glyph(i) & 0xFFFF;
            float scale = 12 * face.emsPerUnit();
            Outline outline = new Outline().add(face.outline(glyph), Affine.scale(scale, -scale));
            Rasteriser.coverage(outline, Area.around(outline.bounds(), 64));
            ColorGlyphs.draw(face, glyph, 12);
        }
    }
}
