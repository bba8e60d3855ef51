package dev.handset.phone;

import dev.handset.element.Response;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sections as an index lists them. Where several in a row begin alike, as {@code Moon: Dine} and {@code Moon: Rend} do,
 * that part is said once, so that the part which differs is not cut off.
 */
final class Outline {
    private static final int LEAST_RUN = 3;
    private static final Pattern PREFIX = Pattern.compile("(.*?[\\p{L}\\p{N}].*?)(?::\\s|\\s[›>|/–-]\\s)\\s*(?=\\S)");

    /** With no section, a heading for those that follow. */
    record Line(@Nullable Section section, String text, boolean indented, long key) {}

    private Outline() {}

    static List<Line> of(List<Section> sections) {
        List<String> prefixes = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> rests = new ArrayList<>();
        for (Section section : sections) {
            String name = section.plainPlace();
            Matcher split = PREFIX.matcher(name);
            boolean splits = split.lookingAt();
            names.add(name);
            prefixes.add(splits ? split.group(1).replace("\u200B", "").strip() : "");
            rests.add(splits ? name.substring(split.end()) : name);
        }
        List<Line> lines = new ArrayList<>();
        for (int first = 0, end = 0; first < sections.size(); first = end) {
            String prefix = prefixes.get(first);
            while (end < sections.size() && prefixes.get(end).equals(prefix)) end++;
            boolean grouped = !prefix.isEmpty() && end - first >= LEAST_RUN;
            if (grouped) lines.add(new Line(null, prefix, false, ~sections.get(first).key));
            for (int i = first; i < end; i++) {
                lines.add(new Line(sections.get(i), (grouped ? rests : names).get(i), grouped, sections.get(i).key));
            }
        }
        return lines;
    }

    /** Each with its whole name. */
    static List<Line> flat(List<Section> sections) {
        return sections.stream()
                .map(section -> new Line(section, section.plainPlace(), false, section.key))
                .toList();
    }

    /** Draws a line with its section's count of changes, and returns that section if it was clicked. */
    static @Nullable Section draw(Ui ui, Line line, @Nullable Section current) {
        Section section = line.section();
        boolean isCurrent = section != null && section == current;
        if (section != null) ui.bundlesOf(section.owner);
        if (isCurrent) ui.autofocus().ink(Channel.SYSTEM);
        try (Box cell =
                ui.corner(8).padding(line.indented() ? 18 : 8, 0, 8, 0).gap(4).row(line.key())) {
            if (section == null) {
                ui.weight(1).style(TextStyle.CAPTION_STRONG).dim().label(line.text());
                return null;
            }
            int response = cell.interact(Role.OPTION, section.place(ui), Sense.CLICK);
            if (isCurrent) cell.setValue(ui.translate("value.selected"));
            Palette.respond(cell, response);
            ui.weight(1)
                    .style(isCurrent ? TextStyle.CAPTION_STRONG : TextStyle.CAPTION)
                    .label(line.text());
            Badges.count(ui, section.group.changedRows().size());
            return Response.has(response, Response.CLICKED) ? section : null;
        }
    }
}
