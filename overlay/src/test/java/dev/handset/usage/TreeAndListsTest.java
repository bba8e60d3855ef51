package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeAndListsTest extends ItemFixture {
    private List<String> queue() {
        return ItemSample.names(sample.queue);
    }

    @Test
    void aTreeUnfoldsByClickAndHandsAHiddenSelectionToTheParent() {
        overGame(sample::tree);
        harness.click("Expand Farm").click("Barn").press(Key.MOUSE_LEFT).click("Hen");
        assertThat(shown(Role.TREE_ITEM)).containsExactly("Farm", "Barn", "Cow", "Hen", "Well", "Mill");
        assertThat(harness.find("Barn").value()).isEqualTo("Expanded, Level 2");
        sample.roots.get(0).parts().get(0).parts().add(0, ItemSample.thing(9, "Goat"));
        assertThat(harness.settle().shows("Goat")).isTrue();
        harness.click("Collapse Farm");
        assertThat(ItemSample.names(sample.tree.selection())).containsExactly("Farm");
        assertThat(focus()).isEqualTo("Farm");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTreeIsWalkedByArrowsInEitherDirection(boolean mirrored) {
        if (mirrored) mirror();
        Key in = mirrored ? Key.PAD_LEFT : Key.RIGHT;
        Key out = mirrored ? Key.PAD_RIGHT : Key.LEFT;
        inPhone(sample::tree);
        moveTo("Farm", Key.PAD_DOWN);
        press(in, in, in, in);
        assertThat(focus()).isEqualTo("Cow");
        press(out, out, out, out);
        assertThat(shown(Role.TREE_ITEM)).containsExactly("Farm", "Mill");
        moveTo("After", Key.PAD_DOWN);
    }

    @Test
    void aDeepAndWideTreeStaysReadable() {
        ItemSample.Thing node = new ItemSample.Thing(-1, "Deepest", 0, ItemSample.things(100_000));
        for (int depth = 2; depth <= 1000; depth++) {
            sample.tree.setExpanded(node, true);
            node = ItemSample.thing(-depth, "Floor " + depth, node);
        }
        sample.tree.setExpanded(node, true);
        sample.roots.clear();
        sample.roots.add(node);
        overGame(sample::tree);
        harness.click("Item 90000");
        assertThat(harness.find(Role.TEXT, "Item 90000").width()).isGreaterThan(50);
        assertThat(harness.layoutFlaws()).isEmpty();
        harness.press(Key.LEFT);
        assertThat(harness.focused().orElseThrow().value()).endsWith("Level 1000");
        assertThat(harness.shows("Deepest")).isTrue();
    }

    @Test
    void aSingleListKeepsOneAndScrollsToTheModsChoice() {
        overGame(sample::list);
        harness.click("Item 1");
        clickWith("Item 3", Key.LEFT_SHIFT, Key.MOUSE_LEFT);
        assertThat(ItemSample.names(sample.list.selection())).containsExactly("Item 3");
        sample.list.select(sample.things.get(40));
        harness.settle();
        assertThat(shown(Role.OPTION)).contains("Item 40");
        sample.things = ItemSample.things(45);
        harness.settle();
        assertThat(sample.list.selected()).isSameAs(sample.things.get(40));
    }

    @Test
    void aListIsReorderedByDraggingAndScrollsAtItsEdge() {
        overGame(sample::order);
        harness.drag("Ash", 0, 40);
        assertThat(queue()).containsExactly("Birch", "Ash", "Cedar");
        harness.drag("Birch", 0, 160).drag("Ash", 500, 40);
        assertThat(queue()).containsExactly("Ash", "Cedar", "Birch");
        assertThat(sample.events).containsExactly("moved", "moved");

        sample.queue.addAll(ItemSample.things(30).subList(10, 30));
        Widget list = harness.settle().find(Role.LIST, "Queue");
        harness.hover("Ash").input().key(Key.MOUSE_LEFT, true);
        harness.frame().input().pointer(list.centerX(), list.y() + list.height() - 3);
        harness.advance(Duration.ofSeconds(3)).input().key(Key.MOUSE_LEFT, false);
        harness.settle();
        assertThat(queue()).endsWith("Item 29", "Ash");
    }

    @Test
    void aListIsReorderedWithNoPointer() {
        inPhone(sample::order);
        moveTo("Ash", Key.PAD_DOWN);
        press(Key.PAD_Y, Key.PAD_DOWN, Key.PAD_DOWN, Key.PAD_DOWN);
        assertThat(harness.focused().orElseThrow().value()).isEqualTo("Moving, position 3");
        press(Key.PAD_A, Key.SPACE, Key.HOME, Key.ESCAPE);
        assertThat(queue()).containsExactly("Birch", "Cedar", "Ash");
        harness.press(Key.LEFT_ALT, Key.UP);
        assertThat(queue()).containsExactly("Birch", "Ash", "Cedar");
        moveTo("After", Key.DOWN);
    }

    @Test
    void aSectionFoldsByClickAndByKey() {
        inPhone(sample::all);
        harness.click(Role.SECTION, "Queue");
        assertThat(harness.find(Role.SECTION, "Queue").value()).isEqualTo("Collapsed");
        press(Key.PAD_RIGHT);
        assertThat(harness.find(Role.SECTION, "Queue").value()).isEqualTo("Expanded");
    }

    @Test
    void splittersMoveByEveryMeansAndAreRemembered() throws IOException {
        overGame(sample::all);
        int x = harness.find("Across").x();
        harness.drag("Across", -60, 0);
        assertThat(harness.find("Across").x()).isEqualTo(x - 60);
        harness.click("Down").press(Key.DOWN);
        restart();
        sample = new ItemSample();
        inPhone(sample::all);
        assertThat(harness.find("Down").value()).isEqualTo("55%");
        mirror();
        moveTo("Across", Key.PAD_RIGHT_SHOULDER);
        press(Key.PAD_A, Key.PAD_LEFT, Key.PAD_A);
        assertThat(harness.find("Across").value()).isEqualTo("39%");
        press(Key.PAD_RIGHT);
        assertThat(focus()).isEqualTo("Farm");
    }
}
