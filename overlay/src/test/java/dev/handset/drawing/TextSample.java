package dev.handset.drawing;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.element.Icon;
import dev.handset.element.Painter;
import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import java.util.List;

/** A panel named Texts, with many scripts in every kind of place: spans, a canvas, editors and a selectable list. */
final class TextSample {
    static final List<String> LINES = List.of(
            "مرحبًا بكم (3) في Village",
            "בְּרוּכִים הַבָּאִים",
            "गाँव में स्वागत",
            "ยินดีต้อนรับสู่หมู่บ้านของเรา",
            "欢迎 👩🏿‍🌾 🇧🇷",
            "Größe");

    private static final Icon KEY = Icon.of("key");
    private static final Runnable NOTHING = () -> {};
    private static final Painter TAGS = canvas -> {
        for (int i = 0; i < 2; i++) {
            canvas.text(
                    LINES.get(i), i * canvas.textWidth(LINES.get(0), TextStyle.BODY), 12, TextStyle.BODY, canvas.ink());
        }
    };

    final App panel = App.panel("Texts", 320, 420, this::draw).at(-0.6f, 0);

    private final StyledText styled = new StyledText();
    private final TextEditor notes = TextEditor.multiline();
    private final TextEditor secret = new TextEditor();

    TextSample(Depot depot) {
        notes.setText((String.join("\n", LINES) + "\n").repeat(10));
        secret.setText("שלום 👋🏽");
        secret.setPassword(true);
        depot.add(panel);
    }

    private void draw(Ui ui) {
        styled.clear()
                .add(KEY)
                .italic()
                .color(0xFFFFC861)
                .add(LINES.get(0))
                .size(20)
                .add(LINES.get(4));
        ui.paragraph(styled.link(NOTHING).add("a link"));
        try (Box leaf = ui.height(24).leaf()) {
            leaf.paint(TAGS);
        }
        ui.lines(4).editor("Notes", notes);
        ui.editor("Secret", secret);
        try (Rows rows = ui.height(120).selectable().rows("lines", 60, 19)) {
            while (rows.next()) ui.paragraph(LINES.get(rows.index() % LINES.size()));
        }
    }
}
