package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.app.App;
import dev.handset.host.BadFileException;
import dev.handset.tree.Part;
import dev.handset.tree.PartTree;
import dev.handset.ui.Placement;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartTreeTest extends OverlayFixture {
    private static final String FILE = """
            { // A card that its title drags.
              "name": "card", "type": "column", "width": 300, "at": [0, 0.5], "fill": "header", "padding": 12,
              "children": [
                {"name": "bar", "type": "row", "grabs": "card", "children": [{"type": "text", "text": "TITLE"}]},
                {"name": "volume", "type": "slider", "label": "Volume", "max": 10},
                {"name": "more", "type": "button", "text": "More"},
              ],
              "prefabs": {"note": {"type": "text", "text": "Noted", "ink": "#F80"}}
            }""";

    private PartTree load(String json) throws IOException {
        Path file = Files.writeString(folder.resolve("card.json"), json);
        PartTree tree = PartTree.load(mods, depot, file);
        depot.add(App.hud("Card", tree));
        return tree;
    }

    @Test
    void aTreeInCodeSpawnsPrefabsAndClearsAllButSome() {
        PartTree tree = PartTree.of(Part.column("root").add(Part.input("name", "Name"), Part.button("add", "Add")));
        tree.prefab(
                "row",
                name -> Part.button(name, "Drop " + name)
                        .onAction(row -> tree.root().remove(name)));
        tree.onBuilt(built -> built.get("add").onAction(button -> {
            built.spawn("row", "root", built.get("name").text());
            built.setState("added", built.state("added", 0) + 1);
        }));
        depot.add(App.panel("Todo", 300, 400, tree).open());
        harness.settle()
                .enter("Name", "kale")
                .click("Add")
                .enter("Name", "leek")
                .click("Add")
                .click("Drop kale");
        assertThat(tree.root().children()).extracting(Part::name).containsExactly("name", "add", "leek");
        assertThat(tree.state("added", 0)).isEqualTo(2);
        tree.root().clear("add");
        harness.settle();
        assertThat(labels()).contains("Add").doesNotContain("Name", "Drop leek");
    }

    @Test
    void anUpdateCycleGoesWithItsPart() {
        int[] updates = {0};
        Part root = Part.column("root").add(Part.text("clock", "").onUpdate(part -> updates[0]++));
        show(PartTree.of(root));
        int before = updates[0];
        harness.frame();
        root.clear();
        harness.frame();
        assertThat(updates[0]).isEqualTo(before + 1);
    }

    @Test
    void togglesHiddenPartsCustomCodeAndHandlesWorkInATree() {
        Placement place = new Placement(0, 0);
        Part note = Part.custom("note", ui -> ui.label("Drawn by code"));
        Part shown =
                Part.toggle("shown", "Show the note").setOn(true).onAction(toggle -> note.setVisible(toggle.isOn()));
        Part bar = Part.row("bar")
                .add(Part.text("title", "Card"))
                .grabs(place)
                .onRelease(handle -> depot.notify("Dropped"));
        depot.add(App.hud("Card", PartTree.of(Part.column("card").at(place).add(bar, shown, note))));
        assertThat(harness.settle().shows("Drawn by code")).isTrue();
        assertThat(harness.click("Show the note").shows("Drawn by code")).isFalse();
        harness.drag("bar", 100, 0);
        assertThat(place.x()).isPositive();
        assertThat(noticeTexts()).containsExactly("Dropped");
    }

    @Test
    void aMissingPartOrPrefabIsNamed() {
        PartTree tree = PartTree.of(Part.panel("root").add(Part.text("title", "")));
        assertThatThrownBy(() -> tree.get("titel")).hasMessage("there is no part \"titel\" among [root, title]");
        assertThatThrownBy(() -> tree.spawn("row", "root", "a")).hasMessageContaining("no prefab \"row\"");
        assertThatThrownBy(() -> tree.root().add(Part.row("title"))).hasMessageContaining("already has a child");
    }

    @Test
    void aFileReloadsOnSaveKeepingValuesAndActions() throws Exception {
        PartTree tree = load(FILE);
        tree.onBuilt(built -> built.get("more").onAction(button -> built.spawn("note", "card", "first")));
        int x = harness.settle().slide("Volume", 0.7).find("TITLE").x();
        assertThat(harness.drag("bar", 120, 0).find("TITLE").x()).isEqualTo(x + 120);

        Files.writeString(
                folder.resolve("card.json"), "\uFEFF" + FILE.replace("TITLE", "Größe"), StandardCharsets.UTF_16LE);
        await(() -> harness.shows("Größe"));
        assertThat(tree.get("volume").number()).isEqualTo(7);
        assertThat(harness.click("More").shows("Noted")).isTrue();

        Files.writeString(folder.resolve("card.json"), FILE.replace("\"max\": 10", "\"max\": \"ten\""));
        await(() -> !notices.isEmpty());
        assertThat(noticeTexts().get(0)).contains("card.json:5: \"max\": expected a number", "\"ten\"");
        assertThat(harness.shows("Größe")).isTrue();
    }

    @Test
    void aFileInAnotherCodePageIsRefusedRatherThanMisread() throws IOException {
        Path file = Files.writeString(
                folder.resolve("card.json"), FILE.replace("TITLE", "Заголовок окна"), Charset.forName("windows-1251"));
        assertThatThrownBy(() -> PartTree.load(mods, depot, file)).hasMessageContainingAll("card.json:4", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "width": 300      | "widht": 300           | :2: "widht": a part has no such field
            "type": "slider"  | "type": "knob"         | :5: "type": expected one of [panel, row
            "fill": "header"  | "fill": "#12"          | :2: "fill": expected
            "grabs": "card"   | "grabs": "cart"        | :4: "grabs": no part is named cart
            "name": "more"    | "name": "volume"       | :6: "children": "card" already has a child "volume"
            [0, 0.5]          | [0]                    | :2: "at": expected a list of 2 numbers
            "ink": "#F80"     | "file": "gone.png"     | :8: "file": gone.png: no such file
            "ink": "#F80"     | "file": ".."           | :8: "file": .. is outside the tree's folder
            """)
    void aMistakeInAFileNamesItsLineAndField(String good, String bad, String message) {
        assertThatThrownBy(() -> load(FILE.replace(good, bad)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("card.json" + message);
    }

    @Test
    void aTextRunsItsActionByClickAndByKey() {
        int[] clicks = {0};
        depot.add(
                App.hud("Links", PartTree.of(Part.text("link", "Open the wiki").onAction(part -> clicks[0]++))));
        harness.settle().click("Open the wiki").press(Key.O);
        moveTo("Open the wiki", Key.TAB);
        harness.press(Key.ENTER);
        assertThat(clicks[0]).isEqualTo(2);
    }

    @Test
    void stateComesBackWhicheverClassOfItsKindTheFallbackHas() {
        PartTree tree = PartTree.of(Part.column("root"));
        tree.setState("list", List.of("rye")).setState("map", new HashMap<>(Map.of("rye", 1)));
        assertThat(tree.state("list", List.<String>of())).containsExactly("rye");
        assertThat(tree.state("map", Map.<String, Integer>of())).containsKey("rye");
        assertThat(tree.state("list", "no list")).isEqualTo("no list");
    }
}
