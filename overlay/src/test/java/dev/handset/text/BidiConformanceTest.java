package dev.handset.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.handset.bidi.Levels;
import dev.handset.bidi.Order;
import dev.handset.font.Family;
import dev.handset.font.Fonts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Unicode's own tests, from Debian's unicode-data. No public call shows a character's level, so these go beneath the API. */
class BidiConformanceTest {
    private static final Path FILE = Path.of("/usr/share/unicode/BidiCharacterTest.txt");

    private record Case(String line, String text, int wanted, int base, List<String> levels, int[] order) {}

    private static List<Case> cases;

    @BeforeAll
    static void read() throws IOException {
        assumeTrue(Files.exists(FILE) || System.getenv("CI") != null, "unicode-data is not installed");
        cases = Files.readAllLines(FILE).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(BidiConformanceTest::parse)
                .toList();
        assertThat(cases).hasSizeGreaterThan(90_000);
    }

    @Test
    void levelsAndOrderAreUnicodes() {
        Levels resolver = new Levels();
        Order order = new Order();
        List<String> failed = new ArrayList<>();
        for (Case each : cases) {
            byte[] levels = new byte[each.text.length()];
            boolean right =
                    resolver.resolve(each.text.toCharArray(), 0, levels.length, each.wanted, levels) == each.base;
            order.clear();
            for (int i = 0; i < levels.length; i++) {
                if (each.levels.get(i).equals("x")) continue;
                right &= levels[i] == Integer.parseInt(each.levels.get(i));
                order.add(i, levels[i]);
            }
            order.arrange();
            if (!right
                    || !Arrays.equals(
                            IntStream.range(0, order.count()).map(order::item).toArray(), each.order)) {
                failed.add(each.line);
            }
        }
        assertThat(failed).isEmpty();
    }

    /** A mark in front gives a paragraph the direction that a case asks for. */
    @Test
    void aLaidOutLineHasThatOrder() {
        TextBlock block = new TextBlock(new Typesetter(new Fonts(task -> {})));
        block.setLook(Family.STANDARD, false, 14, 1, true);
        List<String> failed = new ArrayList<>();
        for (Case each : cases) {
            String mark = each.wanted == Levels.AUTOMATIC ? "" : each.wanted == 0 ? "\u200E" : "\u200F";
            block.set(mark + each.text, 0, mark.length() + each.text.length(), null);
            block.fit(Integer.MAX_VALUE, 1);
            float reached = -1;
            boolean right = block.line(0).isRightToLeft() == (each.base == 1);
            for (int index : each.order) {
                int at = mark.length() + index;
                if (block.shaped.advances[at] == 0) continue;
                right &= block.placer.lefts[at] > reached;
                reached = block.placer.lefts[at];
            }
            if (!right) failed.add(each.line);
        }
        assertThat(failed).isEmpty();
    }

    private static Case parse(String line) {
        String[] fields = line.split(";", -1);
        StringBuilder text = new StringBuilder();
        for (String hex : fields[0].split(" ")) text.append((char) Integer.parseInt(hex, 16));
        return new Case(
                line,
                text.toString(),
                fields[1].equals("2") ? Levels.AUTOMATIC : Integer.parseInt(fields[1]),
                Integer.parseInt(fields[2]),
                List.of(fields[3].split(" ")),
                Arrays.stream(fields[4].split(" ")).mapToInt(Integer::parseInt).toArray());
    }
}
