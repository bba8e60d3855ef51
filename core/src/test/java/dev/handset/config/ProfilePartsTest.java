package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.command.Sender;
import dev.handset.depot.Mods;
import dev.handset.value.BadValueException;
import dev.handset.value.Key;
import dev.handset.value.KeyChord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a profile holds and leaves alone, its name, and its code. */
class ProfilePartsTest {
    private static final KeyChord G = KeyChord.of(Key.G);
    private static final KeyChord H = KeyChord.of(Key.H);
    private static final KeyChord PAD = KeyChord.of(Key.PAD_X);

    @TempDir
    Path folder;

    private Mods mods;
    private Profiles profiles;
    private IntEntry rows;
    private KeyEntry water;
    private Entry<String> language;

    @BeforeEach
    void start() {
        mods = Mods.in(folder);
        profiles = mods.settings().profiles();
        Config garden = mods.depot("garden", "Garden").config();
        rows = garden.bind("Beds", "Rows", 1).range(0, 100);
        water = garden.bind("Keys", "Water", G);
        language = mods.handset().config().bind("Interface", "Language", "auto");
        language.store("en");
    }

    @AfterEach
    void stop() {
        mods.close();
    }

    @Test
    void aNewProfileLeavesTheLookAndTheKeysUnlessAsked() {
        rows.set(5);
        water.setBindings(List.of(H, PAD));
        profiles.save("Plain");
        profiles.save("Whole", Set.of(Profiles.Part.values()));
        rows.set(2);
        water.reset();
        language.set("en-GB");

        assertThat(profiles.apply("Plain")).isEmpty();
        assertThat(rows.get()).isEqualTo(5);
        assertThat(water.bindings()).containsExactly(G);
        assertThat(language.value()).isEqualTo("en-GB");
        assertThat(profiles.active()).contains("Plain");

        assertThat(say("/profile preview Whole")).contains("2 to change", "garden › Water: G → H, " + PAD.label());
        assertThat(profiles.apply("Whole")).isEmpty();
        assertThat(water.bindings()).containsExactly(H, PAD);
        assertThat(language.value()).isEqualTo("en");
        assertThat(mods.settings().history().undo()).contains("2 settings");
        assertThat(water.bindings()).containsExactly(G);
        assertThat(profiles.current()).contains("Plain");
    }

    @Test
    void aStoredProfileHoldsEverythingAsBeforeAlsoOnceSavedOver() {
        profiles.importFrom("Old", "{\"mods\": {\"garden\": {}, \"handset\": {}}}");
        water.setBindings(List.of(H, PAD));
        profiles.apply("Old");

        assertThat(water.bindings()).containsExactly(G, PAD);
        assertThat(language.value()).isEqualTo("auto");
        profiles.save("Old");
        assertThat(profiles.parts("Old")).containsExactly(Profiles.Part.values());
    }

    /** A release that knows no parts reads {@code mods} alone. */
    @Test
    void anEarlierReleaseResetsNeitherKeysNorLook() {
        rows.set(5);
        profiles.save("Mine");
        profiles.importFrom("Gift", profiles.shareCode("Mine"));
        profiles.importFrom(
                "Read", profiles.export("Gift").replace("\"leaves\"", "\"a\"").replace("\"own\"", "\"b\""));
        rows.set(2);
        water.set(H);

        assertThat(profiles.apply("Read")).singleElement().asString().contains("Water", "<unchanged>");
        assertThat(rows.get()).isEqualTo(5);
        assertThat(water.get()).isEqualTo(H);
        assertThat(language.value()).isEqualTo("en");
    }

    @Test
    void theCurrentOneOutlastsAnEditARenameAndARestart() throws IOException {
        profiles.save("Calm");
        profiles.save("Wild");
        rows.set(9);
        assertThat(say("/profile rename Wild calm")).contains("already a profile");
        assertThat(say("/profile create keys CALM")).contains("already a profile");
        assertThat(say("/profile import calm " + say("/profile share Wild"))).contains("already a profile");
        say("/profile rename Wild Big beds");
        profiles.rename("Calm", "CALM");
        stop();
        start();

        try (var files = Files.list(folder.resolve("profiles"))) {
            assertThat(files.map(file -> file.getFileName().toString())).containsOnly("Big beds.json", "CALM.json");
        }
        assertThat(say("/profile current")).isEqualTo("Big beds (edited)");
        say("/profile update big beds");
        assertThat(say("/profile current")).isEqualTo("Big beds (active)");
    }

    @Test
    void aPreviewTellsWhatIsThenSkippedAndAnUpdateKeepsAnAbsentMod() {
        profiles.importFrom(
                "Gift", "```json\n{mods: {garden: {Beds: {Rows: 500, Gone: 1}}, pond: {Fish: {Count: 3}}}}\n```");
        String preview = say("/profile preview Gift");

        assertThat(profiles.apply("Gift")).hasSize(3).allMatch(preview::contains);
        profiles.update("Gift");
        assertThat(profiles.export("Gift")).contains("Fish").doesNotContain("Gone");
    }

    @Test
    void furtherBindingsRestWhileAServerSetsTheKey() {
        water.setBindings(List.of(G, PAD));
        try (ServerLayer server = mods.settings().openServerLayer("Server")) {
            server.put(water, "H");
            assertThat(water.bindings()).containsExactly(H);
            assertThat(mods.settings().hasHotkey(PAD)).isFalse();
            assertThatThrownBy(() -> water.setBindings(List.of(H, G))).isInstanceOf(BadValueException.class);
        }
        assertThat(water.bindings()).containsExactly(G, PAD);
    }

    @Test
    void aCodeSurvivesWhatChatAndMailDoToIt() {
        Random random = new Random(14);
        List<String> fillers = List.of("\n", "\r\n> ", " ", "\u200B", "\u00A0", "\u00AD", "\t");
        List<String> ends = List.of("", "`", " thanks, and have fun!", "\"", "==\n", ". {bye}");
        TextEntry sign = mods.find("garden").orElseThrow().config().bind("Gate", "Sign", "");
        for (int round = 0; round < 100; round++) {
            StringBuilder words = new StringBuilder("x");
            random.ints(random.nextInt(60), 0x20, 0x600).forEach(words::appendCodePoint);
            sign.set(words + "\n  🌻");
            profiles.save("Mine");
            StringBuilder code = new StringBuilder(profiles.shareCode("Mine"));
            assertThat(code).matches("HSP1\\.[A-Za-z0-9+/]+");
            for (int i = random.nextInt(9); i > 0; i--) {
                code.insert(5 + random.nextInt(code.length() - 4), fillers.get(random.nextInt(fillers.size())));
            }

            profiles.importFrom("Gift", "\uFEFFtry this: `" + code + ends.get(random.nextInt(ends.size())));
            assertThat(profiles.export("Gift")).hasSameSizeAs(profiles.export("Mine"));
            assertThat(profiles.preview("Gift").changes()).isEmpty();
        }
    }

    @Test
    void aDamagedCodeIsRefusedAndNeverMisread() {
        rows.set(42);
        profiles.save("Mine");
        String code = profiles.shareCode("Mine");
        Random random = new Random(15);
        for (int round = 0; round < 600; round++) {
            StringBuilder damaged = new StringBuilder(code);
            int at = random.nextInt(code.length());
            switch (round % 4) {
                case 0 -> damaged.setLength(at);
                case 1 -> damaged.deleteCharAt(at);
                case 2 -> damaged.insert(at, (char) random.nextInt(0x100));
                default -> damaged.setCharAt(at, (char) random.nextInt(0x80));
            }
            try {
                profiles.importFrom("Gift", damaged.toString());
                assertThat(profiles.export("Gift")).as(damaged.toString()).isEqualTo(profiles.export("Mine"));
            } catch (BadValueException refused) {
                assertThat(refused.getMessage()).isNotBlank().hasLineCount(1);
            }
        }
        assertThatThrownBy(() -> profiles.importFrom("Gift", code.substring(0, 40)))
                .hasMessageContaining("end of");
        assertThatThrownBy(() -> profiles.importFrom("Gift", code.replace("HSP1", "HSP2")))
                .hasMessageContaining("newer");
    }

    @Test
    void aHugeTextAndACodeThatUnpacksToOneAreRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.writeBytes(new byte[4]);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, new Deflater(1, true))) {
            for (int i = 0; i < 17; i++) out.write(new byte[1 << 20]);
        }

        for (String text :
                List.of("HSP1." + Base64.getEncoder().encodeToString(packed.toByteArray()), "A".repeat(17 << 20))) {
            assertThatThrownBy(() -> profiles.importFrom("Gift", text)).hasMessageContaining("too large");
        }
        assertThat(profiles.names()).isEmpty();
    }

    private String say(String line) {
        List<String> replies = new ArrayList<>();
        mods.commands().execute(line, Sender.local("Ada", notice -> replies.add(notice.text())));
        mods.pump();
        return String.join("\n", replies);
    }
}
