package dev.handset.tray;

import dev.handset.depot.Mods;
import dev.handset.desk.Vocabulary;
import dev.handset.element.Align;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.host.Notice;
import dev.handset.language.Language;
import dev.handset.loop.Retirable;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Frame;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One notice, with how often it came, as the tray and the phone's history both show it. */
public final class Toast {
    private static final float BASE_SECONDS = 3;
    private static final float SECONDS_PER_CHARACTER = 0.04f;
    private static final float MAX_SECONDS = 12;

    /** Progress that is not updated for this long has stalled, and leaves the screen. */
    private static final float STALLED_SECONDS = 30;

    public final long serial;
    Notice notice;
    int count = 1;
    float secondsLeft;
    float presence;

    private final Mods mods;
    private final Vocabulary vocabulary;
    private final Predicate<String> namesAMod;
    private boolean titleIsName;
    private @Nullable Language language;
    private boolean answered;

    /** Its way from one place in the stack to another, in units from the tray's own. */
    private float from;

    private float goal;
    private float progress = 1;

    Toast(long serial, Notice notice, Mods mods, Predicate<String> namesAMod) {
        this.serial = serial;
        this.notice = notice;
        this.mods = mods;
        vocabulary = Vocabulary.of(mods);
        this.namesAMod = namesAMod;
        restart();
    }

    /** Takes in a repeat or an update of itself, and returns false for any other notice. */
    boolean absorb(Notice news) {
        followLanguage();
        Notice other = news.in(mods.settings().language());
        boolean update = !other.key().isEmpty() && other.key().equals(notice.key());
        boolean repeat = other.level() == notice.level()
                && other.key().equals(notice.key())
                && other.title().equals(notice.title())
                && other.text().equals(notice.text());
        if (!update && !repeat) return false;
        if (!update) count++;
        notice = other;
        answered = false;
        restart();
        return true;
    }

    /** Where it is in this frame. */
    float easeTowards(float distance, Frame frame) {
        if (distance != goal) {
            from = from + (goal - from) * Frame.ease(progress);
            goal = distance;
            progress = 0;
        }
        progress = frame.approach(progress, true);
        return from + (goal - from) * Frame.ease(progress);
    }

    /** Drops the buttons of a mod file that was unloaded, whose code must neither run nor be kept. */
    void dropRetiredButtons() {
        List<Notice.Action> actions = notice.actions();
        for (int i = 0; i < actions.size(); i++) {
            if (!Retirable.isRetired(actions.get(i).onClick())) continue;
            notice = notice.withoutActions();
            return;
        }
    }

    /** Fills a row of the history. It takes the focus, so that it can be scrolled to and narrated. */
    public void drawFocusable(Ui ui, Box row) {
        followLanguage();
        row.interact(Role.TEXT, notice.text(), notice.actions().isEmpty() || answered ? Sense.FOCUS : Sense.NONE);
        draw(ui, 24);
    }

    /** Fills the open row. */
    void draw(Ui ui, int maxLines) {
        followLanguage();
        try (Box mark = ui.height(19).panel()) {
            ui.ink(Palette.color(notice.level(), mark.theme())).icon(Palette.icon(notice.level()));
        }
        try (Box text = ui.weight(1).gap(2).column()) {
            if (!notice.title().isEmpty()) {
                ui.style(TextStyle.STRONG).label(titleIsName ? ui.styled(notice.title()) : notice.title());
            }
            ui.lines(maxLines).label(notice.text());
            if (!Float.isNaN(notice.progress())) {
                ui.bare().padding(0, 6, 0, 2).key("progress").progress(notice.text(), notice.progress());
            }
            if (!notice.actions().isEmpty() && !answered) actions(ui, notice.actions());
        }
        if (count > 1) {
            ui.fill(Channel.BUTTON)
                    .radius(1)
                    .padding(7, 2)
                    .style(TextStyle.CAPTION_STRONG)
                    .label(ui.text().add('×').add(count));
        }
    }

    private void actions(Ui ui, List<Notice.Action> actions) {
        try (Box row = ui.padding(0, 6, 0, 0).justify(Align.START).row()) {
            for (int i = 0; i < actions.size(); i++) {
                if (!ui.key(i)
                        .height(28)
                        .style(TextStyle.CAPTION_STRONG)
                        .button(translate(actions.get(i).label()))) {
                    continue;
                }
                answered = true;
                secondsLeft = 0;
                try {
                    actions.get(i).onClick().run();
                } catch (Throwable failure) {
                    mods.loop().report(actions.get(i).label(), failure);
                }
            }
        }
    }

    private String translate(String key) {
        return vocabulary
                .in(mods.settings().language().spokenBy(notice.speaker()))
                .getOrDefault(key, key);
    }

    private void followLanguage() {
        Language now = mods.settings().language();
        if (now == language) return;
        language = now;
        notice = notice.in(now);
    }

    private void restart() {
        titleIsName = notice.title().indexOf('<') >= 0 && namesAMod.test(notice.title());
        boolean urgent =
                notice.level() == Notice.Level.ERROR || !notice.actions().isEmpty();
        float reading = (urgent ? 2 : 1) * BASE_SECONDS + notice.text().length() * SECONDS_PER_CHARACTER;
        secondsLeft = notice.progress() < 1 ? STALLED_SECONDS : Math.min(MAX_SECONDS, reading);
    }
}
