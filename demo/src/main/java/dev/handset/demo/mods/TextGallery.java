package dev.handset.demo.mods;

import dev.handset.depot.Depot;
import dev.handset.element.Font;
import dev.handset.element.Icon;
import dev.handset.element.StyledText;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Rows;
import dev.handset.ui.TextEditor;
import dev.handset.ui.Ui;
import java.util.List;

/** The gallery's app for text: ten scripts, spans, a list to select from, and editors. */
final class TextGallery {
    private record Sample(String language, String greeting) {}

    private static final List<String> TABS = List.of("Scripts", "Styles", "Editor");
    private static final List<Sample> SAMPLES = List.of(
            new Sample("English", "Welcome to the village"),
            new Sample("Russian", "Добро пожаловать в деревню"),
            new Sample("Arabic", "مرحبًا بكم في القرية"),
            new Sample("Hebrew", "בְּרוּכִים הַבָּאִים לַכְּפָר"),
            new Sample("Hindi", "गाँव में आपका स्वागत है"),
            new Sample("Bengali", "গ্রামে আপনাকে স্বাগতম"),
            new Sample("Tamil", "கிராமத்திற்கு வருக"),
            new Sample("Thai", "ยินดีต้อนรับสู่หมู่บ้าน"),
            new Sample("Chinese", "欢迎来到村庄"),
            new Sample("Korean", "마을에 오신 것을 환영합니다"),
            new Sample("Emoji", "🌻 👋🏽 👩🏿‍🌾 👨‍👩‍👧 🇧🇷 ❤️ 1️⃣"));
    private static final List<String> DIARY =
            List.of("The well is dry.", "Rain at last 🌧️", "A stranger asks the way.", "The bell rings by itself.");
    private static final int DAYS = 10_000;
    private static final Icon KEY = Icon.of("key");

    private final StyledText line = new StyledText();
    private final TextEditor notes = TextEditor.multiline();
    private final TextEditor recipe = TextEditor.multiline();
    private final TextEditor password = new TextEditor();
    private final Runnable visitMill;
    private int tab;

    TextGallery(Depot depot) {
        visitMill = () -> depot.notify("The mill's door is locked.");
        notes.setText("""
                Ask the miller about the key 🗝️, and what the word שלום on his door means.
                اشترِ 3 أرغفة من Bakery قبل الغروب.
                ภาษาไทยเขียนติดกันโดยไม่เว้นวรรคระหว่างคำจึงต้องตัดบรรทัดด้วยพจนานุกรม
                明日は「風車小屋」へ行きます。""");
        recipe.setText("[Bread]\nFlour = 500\nWater = 350");
        recipe.setReadOnly(true);
        password.setText("open sesame");
        password.setPassword(true);
    }

    void draw(Ui ui) {
        tab = ui.tabs("Section", TABS, tab);
        if (tab == 0) scripts(ui);
        if (tab == 1) styles(ui);
        if (tab == 2) editors(ui);
    }

    private static void scripts(Ui ui) {
        try (Box card = card(ui).selectable().gap(12).column("scripts")) {
            for (int i = 0; i < SAMPLES.size(); i++) {
                try (Box row = ui.row(i)) {
                    ui.width(48).lines(1).caption(SAMPLES.get(i).language());
                    ui.weight(1).paragraph(SAMPLES.get(i).greeting());
                }
            }
        }
    }

    private void styles(Ui ui) {
        int gold = Palette.color(Notice.Level.WARNING, ui.theme());
        try (Box card = card(ui).column("story")) {
            line.clear().size(20).bold().add("You found ");
            line.color(gold).add(KEY).color(gold).bold().add(" the Sun Key").add(". It is ");
            line.italic()
                    .add("still warm")
                    .add(", and ")
                    .underline()
                    .add("must")
                    .add(" belong to ");
            line.link(visitMill)
                    .add("the old mill")
                    .add(". Type ")
                    .font(Font.MONOSPACE)
                    .add("/spawn tree");
            ui.selectable().paragraph(line.add(" to mark the spot."));
        }
        ui.caption("Drag across the rows, then copy.");
        try (Rows rows = card(ui).weight(1).gap(4).selectable().rows("diary", DAYS, 19)) {
            while (rows.next()) {
                line.clear()
                        .color(ui.theme().dimText())
                        .add(ui.text().add("Day ").add(rows.index() + 1).add(": "));
                ui.paragraph(line.add(DIARY.get(rows.index() % DIARY.size())));
            }
        }
    }

    private void editors(Ui ui) {
        ui.lines(8).editor("Notes", notes);
        ui.caption("Read-only");
        ui.lines(3).font(Font.MONOSPACE).style(TextStyle.CAPTION).editor("Recipe", recipe);
        ui.caption("Password");
        ui.editor("Secret word", password);
    }

    private static Ui card(Ui ui) {
        return ui.fill(Channel.HEADER).corner(16).padding(12);
    }
}
