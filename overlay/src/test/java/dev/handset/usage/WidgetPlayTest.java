package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.element.Role;
import dev.handset.input.Input;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.value.Key;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random input on every widget, while its data changes between frames. */
class WidgetPlayTest extends OverlayFixture {
    private static final List<Key> KEYS = Stream.of(
                    "TAB UP DOWN LEFT RIGHT ENTER ENTER ESCAPE END BACKSPACE PAGE_DOWN MENU S PAD_A PAD_B PAD_X PAD_DOWN PAD_RIGHT"
                            .split(" "))
            .map(Key::valueOf)
            .toList();
    private static final List<Key> HELD = List.of(Key.MOUSE_LEFT, Key.MOUSE_LEFT, Key.LEFT_SHIFT, Key.LEFT_CONTROL);

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void nothingFails(long seed) {
        Random random = new Random(seed);
        WidgetSample sample = new WidgetSample();
        sample.spinning = true;
        depot.add(Bundle.of("he", Map.of()).rightToLeft());
        if (seed % 2 == 0) setOwn("Language", "he");
        depot.add(App.hud("All", ui -> {
            // Being modal, it has the keyboard as the phone would.
            try (Box row = ui.modal().mirrored().width(1200).row()) {
                try (Box left = ui.weight(1).column()) {
                    sample.menus(ui);
                    sample.plots(ui);
                }
                sample.controls(ui.weight(1));
                sample.builtIns(ui.weight(1));
            }
        }));
        harness.frame();
        Set<Role> focused = EnumSet.noneOf(Role.class);
        for (int step = 0; step < 700; step++) {
            List<Widget> widgets = harness.widgets();
            act(random, widgets.get(random.nextInt(widgets.size())));
            for (int frames = random.nextInt(1, 4); frames > 0; frames--) {
                if (random.nextInt(8) == 0) sample.shake(random);
                harness.frame().focused().ifPresent(widget -> focused.add(widget.role()));
            }
            if (step % 100 == 0) harness.settle().input().focusLost();
        }
        assertThat(noticeTexts()).noneMatch(text -> text.contains(" failed"));
        assertThat(focused)
                .contains(Role.MENU_ITEM, Role.OPTION, Role.RADIO, Role.SLIDER, Role.STEPPER, Role.INPUT, Role.IMAGE);
    }

    private void act(Random random, Widget target) {
        Input input = harness.input();
        int choice = random.nextInt(100);
        if (choice < 50) input.pointer(target.x() + random.nextDouble() * target.width(), target.centerY());
        if (choice < 35 || (choice >= 62 && choice < 94)) {
            Key key = choice < 30
                    ? Key.MOUSE_LEFT
                    : choice < 35 ? Key.MOUSE_RIGHT : KEYS.get(random.nextInt(KEYS.size()));
            input.key(key, true);
            input.key(key, false);
        } else if (choice >= 50 && choice < 53) {
            input.wheel(random.nextInt(-3, 3));
        } else if (choice >= 53 && choice < 62) {
            input.key(HELD.get(random.nextInt(HELD.size())), random.nextBoolean());
        } else if (choice >= 94) {
            input.character("1.-eI".charAt(random.nextInt(5)));
        }
    }
}
