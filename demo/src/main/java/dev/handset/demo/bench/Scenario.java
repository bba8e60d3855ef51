package dev.handset.demo.bench;

import java.util.Locale;

/** What is shown, and what happens to it. */
public enum Scenario {
    CLOSED,
    IDLE,
    MOVE,
    SLIDER,
    SCROLL,
    CHURN,
    BUILD,
    ROWS10K,
    TAGS,
    PLOTS,
    KITPLOTS,
    ICONS,
    TABLE,
    LOG,
    PHONE,
    TABLET;

    /** Its name in the report and on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    Content newContent() {
        return switch (this) {
            case CLOSED, IDLE, MOVE, SLIDER, SCROLL, CHURN, BUILD, ROWS10K -> new Sliders(this);
            case TAGS -> new Tags();
            case PLOTS -> new Plots();
            case KITPLOTS -> new KitPlots();
            case ICONS -> new Icons();
            case TABLE -> new LootTable();
            case LOG -> new Log();
            case PHONE -> new PhonePage();
            case TABLET -> new TabletPage();
        };
    }

    /** Whether every frame must look different from the one before. */
    boolean moves() {
        return this != CLOSED && this != IDLE && this != BUILD;
    }

    boolean draws() {
        return this != BUILD;
    }
}
