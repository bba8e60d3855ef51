package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Role;
import dev.handset.input.Input;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random input on the table, the tree, the lists and the splitters, while their data changes between and within frames. */
class ItemRandomPlayTest extends ItemFixture {
    private static final List<Key> KEYS = Arrays.stream(
                    "TAB TAB UP DOWN DOWN LEFT RIGHT RIGHT HOME END PAGE_UP PAGE_DOWN SPACE ENTER A MENU PAD_A PAD_Y PAD_UP PAD_DOWN PAD_LEFT PAD_RIGHT MOUSE_RIGHT ESCAPE"
                            .split(" "))
            .map(Key::valueOf)
            .toList();
    private static final List<Key> HELD =
            List.of(Key.MOUSE_LEFT, Key.MOUSE_LEFT, Key.MOUSE_LEFT, Key.LEFT_SHIFT, Key.LEFT_CONTROL, Key.LEFT_ALT);

    private long nextId = 100;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void nothingFails(long seed) {
        Random random = new Random(seed);
        sample.inRow = view -> {
            view.row().drag(view.item(), "Ghost");
            if (random.nextInt(400) == 0) change(random);
        };
        if (seed == 2) mirror();
        depot.add(App.phone("Items", sample::all));
        Input input = harness.input();
        for (int step = 0; step < 1000; step++) {
            if (!harness.shows("Down")) reopen();
            List<Widget> widgets = harness.widgets().stream()
                    .dropWhile(widget -> widget.role() != Role.TABLE)
                    .takeWhile(widget -> !widget.label().equals("Home"))
                    .toList();
            if (widgets.isEmpty()) widgets = harness.widgets();
            Widget target = widgets.get(random.nextInt(widgets.size()));
            int choice = random.nextInt(100);
            if (choice < 35) input.pointer(target.centerX(), target.centerY());
            if (choice < 15 || choice >= 60) {
                Key key = choice < 15 ? Key.MOUSE_LEFT : KEYS.get(random.nextInt(KEYS.size()));
                input.key(key, true);
                input.key(key, false);
            } else if (choice < 45) {
                input.key(HELD.get(random.nextInt(HELD.size())), random.nextInt(5) < 2);
            } else if (choice < 50) {
                input.wheel(random.nextInt(-5, 5));
            } else {
                change(random);
            }
            harness.frame();
            assertThat(noticeTexts())
                    .as("only the phone's undo may speak")
                    .isSubsetOf("Language = en", "Language = he");
        }
        reopen();
        assertThat(sample.things)
                .containsAll(sample.table.selection())
                .hasSizeGreaterThanOrEqualTo(sample.table.selectionSize());
        assertThat(sample.queue).doesNotHaveDuplicates();
        assertThat(sample.events).anyMatch(event -> event.startsWith("activated"));
    }

    private void reopen() {
        harness.input().focusLost();
        harness.settle();
        for (int i = 0; i < 3 && harness.shows("Chat, or / for a command"); i++) harness.press(Key.ESCAPE);
        if (!harness.shows("Move the phone")) harness.press(Key.O);
        for (int i = 0; i < 3 && harness.shows("Home"); i++) harness.click("Home");
        harness.click("Items");
    }

    private void change(Random random) {
        List<ItemSample.Thing> list =
                List.of(sample.things, sample.queue, sample.roots).get(random.nextInt(3));
        while (!list.isEmpty() && random.nextBoolean() && list.get(0).id() >= 100) {
            list = list.get(0).parts();
        }
        switch (random.nextInt(12)) {
            case 0 -> list.clear();
            case 1 -> sample.things = ItemSample.things(random.nextInt(80));
            case 2, 3 -> Collections.shuffle(list, random);
            case 4, 5 -> list.removeIf(thing -> random.nextInt(3) == 0);
            default -> {
                for (int i = random.nextInt(12); i > 0; i--) {
                    list.add(random.nextInt(list.size() + 1), ItemSample.thing(nextId, "New " + nextId++));
                }
            }
        }
    }
}
