package dev.handset.demo.game;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.handset.demo.tour.ScratchFolder;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Real mods' files as pages of the phone, in the smallest window. */
@EnabledIfSystemProperty(named = "handset.corpus", matches = ".+")
class CorpusPagesTest {
    private static final Path CORPUS = Path.of(System.getProperty("handset.corpus", ""));

    @Test
    void everyCfgFileIsAPageWithTheControlsThatItsCommentsAskFor() {
        int pages = visitPages("cfg", (depot, seen) -> {
            Set<String> words = seen.stream().map(CorpusPagesTest::letters).collect(Collectors.toSet());
            for (JsonNode entry : expected(depot.config().file())) {
                String key = entry.get("key").asText();
                String label = key.isEmpty() ? entry.get("section").asText() : key;
                assertThat(rolesFor(entry.path("type").asText()))
                        .as("%s in %s", entry, depot.guid())
                        .anyMatch(role -> words.contains(letters(role + label)));
            }
            String sliders = seen.stream()
                    .filter(widget -> widget.startsWith("SLIDER "))
                    .toList()
                    .toString();
            assertThat(sliders.equals("[]"))
                    .as("%s has %s", depot.guid(), sliders)
                    .isEqualTo(!hasRange(depot.config().file()));
        });
        assertThat(pages).isEqualTo(32);
    }

    @Test
    void everySpcmFileIsAPageWithControls() {
        int pages = visitPages(
                "spcm",
                (depot, seen) -> depot.config().entries().stream()
                        .filter(entry -> depot.pages().stream()
                                .flatMap(page -> page.groups().stream())
                                .anyMatch(group -> group.items().contains(entry)))
                        .forEach(entry -> assertThat(seen)
                                .as("%s in %s", entry.label(), depot.guid())
                                .anyMatch(widget -> widget.endsWith(" " + entry.label()))));
        assertThat(pages).isEqualTo(7);
    }

    /** The same for a key and for the words that it is shown as. */
    private static String letters(String label) {
        return label.replaceAll("[ _]", "").toLowerCase(Locale.ROOT);
    }

    private static List<Role> rolesFor(String type) {
        return switch (type) {
            case "Boolean", "Toggle" -> List.of(Role.TOGGLE);
            case "Int32", "Int64", "UInt32", "Single", "Double", "String" -> List.of(Role.INPUT, Role.DROPDOWN);
            case "Color", "KeyboardShortcut", "KeyCode" -> List.of(Role.BUTTON);
            // These have several controls, or one that depends on the value.
            case "Vector2", "Vector3", "LogLevel", "LogChannel", "" -> List.of(Role.values());
            default -> List.of(Role.DROPDOWN);
        };
    }

    /** Scrolls through each page, and hands over "ROLE label" of all that was on it. */
    private static int visitPages(String kind, BiConsumer<Depot, Set<String>> check) {
        List<Notice> errors = new ArrayList<>();
        try (ScratchFolder copy = ScratchFolder.copyOf(CORPUS.resolve(kind));
                Mods mods = Mods.in(copy.path());
                Harness phone = Harness.of(mods)) {
            mods.onNotice(errors::add);
            mods.handset().config().find("Interface", "Language").orElseThrow().setText("en");
            mods.handset().config().find("Interface", "Motion").orElseThrow().setText("false");
            phone.resize(800, 600).press(Key.O).click("Mods");
            List<Depot> depots =
                    mods.depots().stream().filter(depot -> !depot.registered()).toList();
            for (Depot depot : depots) {
                long namesakes = depots.stream()
                        .limit(depots.indexOf(depot))
                        .filter(other -> other.name().equals(depot.name()))
                        .count();
                phone.find(Role.BUTTON, depot.name());
                Widget link = phone.widgets().stream()
                        .filter(widget ->
                                widget.role() == Role.BUTTON && widget.label().equals(depot.name()))
                        .toList()
                        .get((int) namesakes);
                if (namesakes == 0) {
                    phone.click(Role.BUTTON, depot.name());
                } else {
                    phone.clickAt(link.centerX(), link.centerY());
                }
                check.accept(depot, readPage(phone));
                phone.press(Key.ESCAPE);
            }
            assertThat(errors).noneMatch(notice -> notice.level() == Notice.Level.ERROR);
            return depots.size();
        }
    }

    private static Set<String> readPage(Harness phone) {
        Set<String> seen = new HashSet<>();
        Widget body = phone.find("Move the phone");
        phone.input().pointer(body.x() + 12, body.centerY());
        for (String last = ""; !last.equals(phone.snapshot()); phone.settle()) {
            last = phone.snapshot();
            phone.widgets().forEach(widget -> seen.add(widget.role() + " " + widget.label()));
            assertThat(phone.layoutFlaws()).isEmpty();
            phone.input().wheel(-5);
        }
        return seen;
    }

    private static JsonNode expected(Path file) {
        try {
            return new ObjectMapper()
                    .readTree(CORPUS.resolve("cfg")
                            .resolve(file.getFileName().toString().replaceAll("cfg$", "expected.json"))
                            .toFile());
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }

    private static boolean hasRange(Path file) {
        try {
            return Files.readString(file).contains("# Acceptable value range");
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
