package dev.handset.usage;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.ui.Ui;
import dev.handset.value.Key;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Shows a widget of the sample, 240 high, between two buttons. */
abstract class ItemFixture extends OverlayFixture {
    ItemSample sample = new ItemSample();

    /** In the phone, which takes every key. */
    final void inPhone(Consumer<Ui> widget) {
        depot.add(App.phone("Items", ui -> {
            ui.button("Before");
            widget.accept(ui.height(240));
            ui.button("After");
        }));
        harness.press(Key.O).click("Items");
    }

    /** Over the game, where only claimed keys arrive. */
    final void overGame(Consumer<Ui> widget) {
        show(ui -> widget.accept(ui.height(240)));
    }

    final void mirror() {
        depot.add(Bundle.of("he", Map.of()).rightToLeft());
        setOwn("Language", "he");
    }

    final String focus() {
        return harness.focused().map(Widget::label).orElse("");
    }

    final List<String> shown(Role role) {
        return harness.widgets().stream()
                .filter(widget -> widget.role() == role)
                .map(Widget::label)
                .toList();
    }

    final void press(Key... oneByOne) {
        for (Key key : oneByOne) harness.press(key);
    }

    final void clickWith(String label, Key... keys) {
        harness.hover(label).press(keys);
    }
}
