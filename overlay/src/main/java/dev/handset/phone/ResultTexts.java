package dev.handset.phone;

import dev.handset.config.search.Place;
import dev.handset.config.search.Query;
import dev.handset.element.Argb;
import dev.handset.element.StyledText;
import dev.handset.theme.Channel;
import dev.handset.ui.Ui;
import java.util.IdentityHashMap;

/** The marked texts of some results. Each is made when it first comes into view, and kept. */
final class ResultTexts {
    private static final String STEP = " › ";

    /** A match further into a line of detail than this might be cut off. */
    private static final int LEAD_IN = 16;

    private static final float SHARED_OPACITY = 0.62f;

    private final ResultLines lines;
    private final Destinations destinations;
    private final IdentityHashMap<Object, CharSequence> made = new IdentityHashMap<>();
    private int accent;
    private int ink;

    ResultTexts(ResultLines lines, Destinations destinations) {
        this.lines = lines;
        this.destinations = destinations;
    }

    /** Call it in each frame, with the ink of ordinary text. */
    void follow(Ui ui, int inkNow) {
        int accentNow = ui.theme().argb(Channel.SYSTEM);
        if (accentNow != accent || inkNow != ink) made.clear();
        accent = accentNow;
        ink = inkNow;
    }

    CharSequence title(ResultLines.Link link) {
        CharSequence known = made.get(link);
        return known != null ? known : keep(link, mark(link.to().title(), link.marks(), 0));
    }

    /** It begins shortly before its first match, if that is all that shows why it was found. */
    CharSequence detail(ResultLines.Link link) {
        CharSequence known = made.get(link.to());
        if (known != null) return known;
        String text = link.to().detail();
        int[] marks = link.marks().marks(text);
        if (marks.length > 0
                && marks[0] > LEAD_IN
                && link.marks().marks(link.to().title()).length == 0) {
            int space = text.indexOf(' ', marks[0] - LEAD_IN);
            text = "…" + text.substring(space >= 0 && space < marks[0] ? space + 1 : marks[0]);
        }
        return keep(link.to(), mark(text, link.marks(), 0));
    }

    /** For the first row of a card. The words with which the path of the card above or below begins too are dimmed. */
    CharSequence path(int row, CharSequence modName) {
        CharSequence known = made.get(lines.item(row));
        if (known != null) return known;
        Place place = lines.place(row);
        int next = row + 1;
        while (lines.place(next) == place) next++;
        String text = spell(place);
        int above = sharedWords(text, spell(lines.place(row - 1)));
        int below = sharedWords(text, spell(lines.place(next)));
        int shared = above == 0 || below == 0 ? Math.max(above, below) : Math.min(above, below);
        int end = modName.length();
        // A mod's own colours stay, unless a match could not be told from them.
        boolean coloured = modName instanceof StyledText
                && text.startsWith(modName.toString())
                && lines.marks.marks(modName.toString()).length == 0;
        if (!coloured) return keep(lines.item(row), mark(text, lines.marks, shared));
        CharSequence rest = mark(text.substring(end), lines.marks, Math.max(0, shared - end));
        return keep(lines.item(row), new StyledText().add(modName).add(rest));
    }

    private String spell(Place place) {
        if (place.path().isEmpty()) return "";
        String mod = place.path().get(0);
        StringBuilder text = new StringBuilder(mod);
        if (destinations.isShared(mod)) text.append(" (").append(place.owner()).append(')');
        for (String step : place.path().subList(1, place.path().size())) {
            text.append(STEP).append(step);
        }
        return text.toString();
    }

    /** In characters. */
    private static int sharedWords(String text, String other) {
        int same = 0;
        while (same < text.length() && same < other.length() && text.charAt(same) == other.charAt(same)) same++;
        return text.lastIndexOf(' ', same - 1) + 1;
    }

    private CharSequence mark(String text, Query query, int dimmed) {
        int[] marks = query.marks(text);
        if (marks.length == 0 && dimmed == 0) return text;
        StyledText styled = new StyledText();
        int at = 0;
        for (int i = 0; i < marks.length; i += 2) {
            addUnmarked(styled, text, at, marks[i], dimmed);
            at = marks[i + 1];
            styled.color(accent).underline().add(text.substring(marks[i], at));
        }
        addUnmarked(styled, text, at, text.length(), dimmed);
        return styled;
    }

    private void addUnmarked(StyledText styled, String text, int from, int to, int dimmed) {
        int edge = Math.max(from, Math.min(to, dimmed));
        styled.color(Argb.fade(ink, SHARED_OPACITY)).add(text.substring(from, edge));
        styled.add(text.substring(edge, to));
    }

    private CharSequence keep(Object key, CharSequence text) {
        made.put(key, text);
        return text;
    }
}
