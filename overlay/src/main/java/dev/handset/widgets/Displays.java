package dev.handset.widgets;

import dev.handset.element.Argb;
import dev.handset.element.Canvas;
import dev.handset.element.Icon;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Widgets that only show something. */
final class Displays {
    private static final Painter ICON = canvas -> {
        float size = Math.min(canvas.width(), canvas.height());
        canvas.icon(
                Objects.requireNonNull(canvas.recall(Icon.class)),
                canvas.width() / 2,
                canvas.height() / 2,
                size,
                canvas.ink());
    };
    private static final Painter PICTURE = canvas -> canvas.image(
            Objects.requireNonNull(canvas.recall(Image.class)), 0, 0, canvas.width(), canvas.height(), canvas.corner());

    private static final Painter BAR = canvas -> {
        float round = canvas.height() / 2;
        canvas.fill(0, 0, canvas.width(), canvas.height(), round, canvas.theme().argb(Channel.BUTTON));
        canvas.fill(0, 0, canvas.width() * canvas.value(0), canvas.height(), round, canvas.ink());
    };

    /** The icons that point along the line of reading. */
    private static final Map<Icon, Icon> OPPOSITES = opposites(
            "chevron-left",
            "chevron-right",
            "chevrons-left",
            "chevrons-right",
            "arrow-left",
            "arrow-right",
            "corner-up-left",
            "corner-up-right");

    private Displays() {}

    static void icon(Ui ui, Icon icon) {
        try (Box box = ui.defaults().width(16).aspect(1).leaf()) {
            box.remember(box.isMirrored() ? OPPOSITES.getOrDefault(icon, icon) : icon);
            box.paint(ICON);
        }
    }

    static void image(Ui ui, CharSequence label, Image image) {
        try (Box box = ui.aspect((float) image.width() / image.height()).panel(label)) {
            box.interact(Role.IMAGE, label, Sense.NONE);
            box.remember(image);
            box.paint(PICTURE);
            // Gives the picture a natural width where nothing else sizes it.
            ui.width(image.width()).leaf().close();
        }
    }

    static void progress(Ui ui, CharSequence label, float fraction) {
        float done = fraction > 0 ? Math.min(1, fraction) : 0;
        try (Box box = ui.defaults().gap(4).minWidth(48).column(label)) {
            box.interact(Role.PROGRESS, label, Sense.NONE);
            if (!box.isBare()) {
                try (Box heading = ui.row()) {
                    ui.weight(1).label(label);
                    ui.dim().label(ui.ownText().add(Math.round(done * 100)).add('%'));
                }
            }
            box.setValue(ui.ownText().add(Math.round(done * 100)).add('%'));
            if (box.isBare()) ui.partOf(box);
            try (Box bar = ui.defaults().height(6).ink(Channel.SYSTEM).leaf()) {
                bar.followDirection();
                bar.paint(BAR, bar.animate(0, done), 0, 0);
            }
        }
    }

    static void plot(Ui ui, CharSequence label, float[] values, int count, float min, float max) {
        if (count > values.length) {
            throw new IllegalArgumentException("plot \"" + label + "\" has " + values.length + " values, not " + count);
        }
        try (Box box = ui.defaults()
                .height(64)
                .minWidth(96)
                .corner(8)
                .fill(Channel.BUTTON)
                .clip()
                .panel(label)) {
            box.interact(Role.IMAGE, label, Sense.NONE);
            Chart chart = box.recall(Chart.class);
            if (chart == null || chart.shares.length < count) {
                chart = new Chart(Math.max(count, values.length));
                box.remember(chart);
            }
            chart.count = count;
            for (int i = 0; i < count; i++) {
                float share = (values[i] - min) / (max - min);
                chart.shares[i] = share > 0 ? Math.min(1, share) : 0;
            }
            box.paint(chart);
        }
    }

    private static Map<Icon, Icon> opposites(String... pairs) {
        Map<Icon, Icon> opposites = new HashMap<>();
        for (int i = 0; i < pairs.length; i++) opposites.put(Icon.of(pairs[i]), Icon.of(pairs[i ^ 1]));
        return Map.copyOf(opposites);
    }

    private static final class Chart implements Painter {
        private static final float INSET = 8;

        final float[] shares;
        int count;
        private final float[] points;

        Chart(int capacity) {
            shares = new float[capacity];
            points = new float[2 * capacity + 4];
        }

        @Override
        public void paint(Canvas canvas) {
            if (count < 2) return;
            float width = canvas.width() - 2 * INSET;
            float bottom = canvas.height() - INSET;
            for (int i = 0; i < count; i++) {
                points[2 * i] = INSET + width * i / (count - 1);
                points[2 * i + 1] = bottom - shares[i] * (bottom - INSET);
            }
            points[2 * count] = INSET + width;
            points[2 * count + 1] = bottom + 1;
            points[2 * count + 2] = INSET;
            points[2 * count + 3] = bottom + 1;
            int accent = canvas.theme().argb(Channel.SYSTEM);
            canvas.polygon(points, count + 2, Argb.fade(accent, 0.2f));
            canvas.polyline(points, count, 1.5f, accent);
        }
    }
}
