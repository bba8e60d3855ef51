package dev.handset.engine;

import dev.handset.element.Argb;
import dev.handset.element.StyledText;
import dev.handset.text.Span;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import java.util.HashMap;
import java.util.Map;

/** The names and descriptions that mods give, as they are shown: with Unity's tags read once. */
public final class Names {
    private static final int MAX_KEPT = 4096;

    /** The least difference in brightness, of 255, between a mod's colour and the card that it is on. */
    private static final int LEGIBLE = 100;

    private final Map<String, StyledText> parsed = new HashMap<>();
    private int card;

    Names() {}

    /** Its {@code toString} makes no garbage. */
    public CharSequence styled(String text) {
        return text.indexOf('<') < 0 ? text : parse(text);
    }

    void beginFrame(Theme theme) {
        if (card != theme.argb(Channel.HEADER) || parsed.size() > MAX_KEPT) parsed.clear();
        card = theme.argb(Channel.HEADER);
    }

    private StyledText parse(String text) {
        StyledText known = parsed.get(text);
        if (known != null) return known;
        StyledText styled = new StyledText().addMarkup(text);
        for (int i = 0; i < styled.spans().count(); i++) {
            Span span = styled.spans().get(i);
            if (span.has(Span.COLORED)) span.argb = legible(span.argb);
        }
        parsed.put(text, styled);
        return styled;
    }

    /** A mod chose its colours for its game's menu, and the player's theme may be that menu's opposite. */
    private int legible(int argb) {
        int opaque = argb | Argb.BLACK;
        boolean dark = brightness(card) < 128;
        int goal = dark ? brightness(card) + LEGIBLE : brightness(card) - LEGIBLE - LEGIBLE / 3;
        int own = brightness(opaque);
        if (dark ? own >= goal : own <= goal) return opaque;
        return Argb.mix(opaque, dark ? Argb.WHITE : Argb.BLACK, (goal - own) / ((dark ? 255f : 0f) - own));
    }

    private static int brightness(int rgb) {
        return (299 * (rgb >> 16 & 0xFF) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF)) / 1000;
    }
}
