package dev.handset.depot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.command.Suggestions.Completion;
import dev.handset.config.Config;
import dev.handset.config.IntEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Commands take what the phone shows. */
class ShownNamesTest extends WithGame {
    private Config tools;
    private IntEntry depth;

    @BeforeEach
    void bind() throws IOException {
        Files.writeString(
                folder.resolve("loader.cfg"),
                "loose = 1\n[\u200b\u200bCustom Dungeon:  Art Gallery]\nsquad_wipe_penalty = 2\n");
        restartGame();
        tools = mods.depot("ada.tools", "<b>Farm</b> Tools").config();
        depth = tools.bind("Deep/Well", "Depth", 3);
    }

    @Test
    void aModGoesByItsNameWithOrWithoutQuotes() {
        for (String mod : List.of("ada.tools", "\"Farm Tools\"", "farm  tools", "FarmTools")) {
            assertThat(game.say("/config get " + mod + " Deep/Well Depth")).isEqualTo("Depth = 3");
        }
        assertThat(game.say("/config set Farm Tools Deep › Well depth 5")).isEqualTo("Depth = 5");
        game.say("/config reset Farm Tools");
        assertThat(depth.get()).isEqualTo(3);
        assertThat(game.say("/config get Farm Tools")).startsWith("error: Missing section");
    }

    @Test
    void aGuidWinsAndASharedNameListsTheGuids() {
        mods.depot("bob.tools", "Farm Tools").config().bind("Deep/Well", "Depth", 4);
        assertThat(game.say("/config reset Farm Tools"))
                .isEqualTo("error: Bad mod: several are called \"Farm Tools\": use ada.tools or bob.tools");
        mods.depot("test.mimic", "ada.tools").config().bind("Deep/Well", "Depth", 9);
        assertThat(game.say("/config get ada.tools Deep/Well Depth")).isEqualTo("Depth = 3");
    }

    @Test
    void sectionsAndKeysGoAsTheyAreShown() {
        assertThat(game.say("/config set loader Custom Dungeon: Art Gallery Squad wipe penalty 7"))
                .isEqualTo("squad_wipe_penalty = 7");
        assertThat(game.say("/config get loader General loose")).isEqualTo("loose = 1");
        assertThat(game.say("/config get loader \"\" loose")).isEqualTo("loose = 1");
        assertThat(game.complete("/config get loader ")).containsExactly("General", "\"Custom Dungeon: Art Gallery\"");
    }

    @Test
    void sectionsThatLookAlikeAreOfferedAsTheyAreWritten() {
        tools.bind("\u200bPit", "A", 1);
        tools.bind("\u200b\u200bPit", "A", 2);
        assertThat(game.complete("/config get ada.tools pit")).containsExactly("\u200bPit", "\u200b\u200bPit");
        assertThat(game.say("/config reset ada.tools Pit")).startsWith("error: Bad section: several are called");
    }

    @Test
    void aTypoOrAPartIsOnlySuggested() {
        depth.set(8);
        assertThat(game.say("/config reset \"Farm Tols\"")).startsWith("error").endsWith("Did you mean ada.tools?");
        assertThat(game.say("/config reset Farm To")).startsWith("error");
        assertThat(game.say("/config reset ada.tools Well")).endsWith("Did you mean Deep/Well?");
        assertThat(depth.get()).isEqualTo(8);
    }

    @Test
    void completionOffersPrefixesThenWordsInsideThenTypos() {
        for (String name : List.of("wipe", "squad-wipe", "swipe", "furniture")) {
            depot.command(name).runs(call -> {});
        }
        assertThat(game.complete("/wip")).containsExactly("/wipe", "/squad-wipe");
        assertThat(game.complete("/niture")).containsExactly("/furniture");
        assertThat(game.complete("/furnture")).containsExactly("/furniture");
        assertThat(game.suggest("/furnture").error()).startsWith("Unknown command");
        assertThat(game.complete("furniture")).as("chat").isEmpty();
        assertThat(game.complete("/help furnt")).containsExactly("furniture");
        assertThat(game.complete("/config relaod")).containsExactly("reload");
        assertThat(game.suggest("/config get Farm To").completions())
                .containsExactly(new Completion("ada.tools", "Farm Tools"));
        assertThat(game.complete("/config get loader galery")).containsExactly("\"Custom Dungeon: Art Gallery\"");
        assertThat(game.complete("/config get loader Custom Dungeon: Art Gallery wipe"))
                .containsExactly("squad_wipe_penalty");
    }
}
