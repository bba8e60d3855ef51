package dev.handset.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ShapingTest extends FontsFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Arabic; true; السلام عليكم|بِسْمِ ٱللَّٰهِ|لا إله، لماذا؟|می\u200Cخواهم|پاکستان ۱۲|كـــتاب",
                "Hebrew; true; שלום עולם|בְּרֵאשִׁית בָּרָא|ייִדיש|צה״ל",
                "Devanagari; false; नमस्ते दुनिया।|क्षत्रिय|हिन्दी की किताब|र्कि श्री द्ध|क्\u200Dष|ज़्यादा",
                "Bengali; false; আমার সোনার বাংলা।|কৌতূহল|স্ত্রী ক্ষ্ম|র\u200D্যাব",
                "Tamil; false; வணக்கம் உலகம்|கொடு கௌ|ஸ்ரீ க்ஷ|தமிழ்நாடு",
                "Thai; false; สวัสดีครับ|น้ำ ที่นี่|ปู่ ป่า ฟ้า|กตัญญู ฎุ"
            })
    void glyphsAndPositionsEqualThoseOfHbShape(String script, boolean rightToLeft, String samples) throws Exception {
        Installed.noto("Sans" + script + "-Regular");
        List<String> lines = List.of(samples.split("\\|"));
        for (int wanted : new int[] {Fonts.REGULAR, Fonts.STRONG}) {
            List<Integer> faces = faces(wanted, String.join(" ", lines));
            int face = faces.get(0);
            assertThat(faces).containsOnly(face);
            assertThat(fonts.face(face).toString())
                    .endsWith("NotoSans" + script + (wanted == Fonts.STRONG ? "-Bold.ttf" : "-Regular.ttf"));
            assertThat(lines.stream().map(line -> asHbShapePrints(face, shape(face, line, rightToLeft))))
                    .containsExactlyElementsOf(hbShape(fonts.face(face).toString(), lines));
        }
        assertThat(log).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"😀", "👍🏽", "👩‍👩‍👧‍👦", "🧑🏿‍🚀", "🇯🇵", "1️⃣", "☝🏻", "🏳️‍🌈", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "❤️"})
    void anEmojiSequenceIsOneGlyphOfTheColorFont(String emoji) {
        pin(Installed.noto("ColorEmoji"), Installed.noto("SansSymbols2-Regular"));
        assertThat(files(emoji)).containsExactly("NotoColorEmoji");
        Glyphs glyphs = shape(faces(Fonts.REGULAR, emoji).get(0), emoji, false);
        assertThat(glyphs.glyph(0) & 0xFFFF).isNotZero();
        for (int i = 1; i < glyphs.count(); i++) assertThat(glyphs.advance(i)).isZero();
    }

    @Test
    void theTextAroundARunDecidesHowItJoins() {
        pin(Installed.noto("SansArabic-Regular"));
        char[] text = "xxxxxxxxxxxxxxxxببب".toCharArray();
        int face = faces(Fonts.REGULAR, "ب").get(0);
        int medial = shape(face, "ببب", true).glyph(1);
        Glyphs middle = fonts.shape(face, text, 0, 17, 18, 19, true);
        assertThat(numbers(middle)).containsExactly(medial);
        assertThat(middle.cluster(0)).isEqualTo(17);
        assertThat(fonts.shape(face, text, 17, 17, 18, 18, true).glyph(0)).isNotEqualTo(medial);
        assertThat(numbers(shape(face, "ب\t\rب", true))).doesNotContain(face << 16);
    }

    @Test
    void plainTextMeasuresAsItsStepsSayAndTakesNoLigatures() {
        settled(() -> shape(Fonts.REGULAR, "x\u0301", false));
        String text = "AV To -> != Ωψ Жук €→\t\u00AD.";
        for (int face : new int[] {Fonts.REGULAR, Fonts.STRONG, fonts.face(Family.MONOSPACE, false)}) {
            List<Integer> plain = text.chars()
                    .mapToObj(one -> fonts.plainGlyph(face, (char) one))
                    .toList();
            Glyphs glyphs = shape(face, text, false);
            assertThat(numbers(glyphs)).isEqualTo(plain).doesNotContain(0);
            float width = 0;
            for (int i = 0; i < glyphs.count(); i++) width += glyphs.advance(i);
            assertThat(width).isCloseTo(fonts.width(face, text, 0, text.length()), within(1e-4f));
            assertThat(numbers(shape(face, "-> x\u0301", false))).startsWith(plain.get(6), plain.get(7));
        }
        assertThat(fonts.step(Fonts.REGULAR, 'A', 'V')).isLessThan(fonts.step(Fonts.REGULAR, 0, 'V'));
        "\u0301\u200B\u200D\u200F\u202E\u2066\uFE0F⬜⚡אب漢\uD83D"
                .chars()
                .forEach(one ->
                        assertThat(fonts.plainGlyph(Fonts.REGULAR, (char) one)).isZero());
    }

    @Test
    void choosingAndShapingMakeNoGarbage() {
        pin(Installed.noto("SansThai-Regular"));
        char[] text = "น้ำ".toCharArray();
        faces(Fonts.REGULAR, "น้ำ");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            fonts.shape(fonts.faceFor(Fonts.REGULAR, text, 0, 3, -1), text, 0, 0, 3, 3, false);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void emojiAndBracketsAgreeWithUnicodesData() throws IOException {
        BitSet emoji = new BitSet();
        for (String line : Files.readAllLines(Installed.file("/usr/share/unicode/emoji/emoji-data.txt"))) {
            if (!line.matches("\\w.*; Emoji_Presentation.*")) continue;
            String[] ends = line.substring(0, line.indexOf(' ')).split("\\.\\.");
            emoji.set(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1);
        }
        BitSet own = new BitSet();
        for (int codePoint = 0; codePoint < 0x20000; codePoint++) {
            own.set(
                    codePoint,
                    Characters.isEmoji(codePoint) && (emoji.get(codePoint) || Character.isDefined(codePoint)));
        }
        assertThat(own).isEqualTo(emoji);
        for (String line : Files.readAllLines(Installed.file("/usr/share/unicode/BidiBrackets.txt"))) {
            if (!line.matches("\\w.*") || !Character.isDefined(Integer.parseInt(line, 0, 4, 16))) continue;
            assertThat(Characters.mirrored(Integer.parseInt(line, 0, 4, 16)))
                    .as(line)
                    .isEqualTo(Integer.parseInt(line, 6, 10, 16));
        }
    }

    private String asHbShapePrints(int face, Glyphs glyphs) {
        float ems = fonts.face(face).emsPerUnit();
        StringJoiner all = new StringJoiner("|", "[", "]");
        for (int i = 0; i < glyphs.count(); i++) {
            int x = Math.round(glyphs.offsetX(i) / ems);
            int y = Math.round(glyphs.offsetY(i) / ems);
            all.add((glyphs.glyph(i) & 0xFFFF) + "=" + glyphs.cluster(i) + ((x | y) == 0 ? "" : "@" + x + "," + y) + "+"
                    + Math.round(glyphs.advance(i) / ems));
        }
        return all.toString();
    }

    private List<String> hbShape(String font, List<String> lines) throws IOException {
        Path text = Files.write(folder.resolve("samples.txt"), lines);
        String program = Installed.file("/usr/bin/hb-shape").toString();
        Process process = new ProcessBuilder(program, "--no-glyph-names", "--language=en", "--text-file=" + text, font)
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
    }
}
