package dev.handset.widgets;

import dev.handset.config.Item;
import dev.handset.element.Align;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;

/** All that there is to say of one setting, in a strip of four lines that scrolls if there is more. */
final class RowDetails {
    private static final float HEIGHT = 74;

    private RowDetails() {}

    static void draw(Ui ui, Item item) {
        try (Box strip = ui.key(System.identityHashCode(item))
                .maxHeight(HEIGHT)
                .gap(2)
                .padding(0, 0, 10, 0)
                .scroll("details")) {
            RowTexts texts;
            try (Box holder = ui.gap(8).wrappingRow()) {
                // The harness takes what is inside the box that remembers a row's texts for that row.
                try (Box memory = ui.row()) {
                    texts = RowTexts.of(ui, memory, item);
                    ui.style(TextStyle.STRONG).lines(2).label(texts.wholeName(ui));
                }
                if (!isSpelledOut(item.key(), texts.wholeName(ui))) {
                    ui.align(Align.START).padding(0, 2, 0, 0).lines(1).caption(item.key());
                }
            }
            SettingMarks.lines(ui, item, texts);
            if (!item.description().isEmpty()) ui.style(TextStyle.CAPTION).paragraph(ui.styled(item.description()));
        }
    }

    private static boolean isSpelledOut(String key, CharSequence name) {
        return key.equalsIgnoreCase(name.toString());
    }
}
