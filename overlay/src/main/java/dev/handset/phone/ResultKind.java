package dev.handset.phone;

import dev.handset.element.Icon;

/** What the search counts apart. Of two kinds that match equally well, the earlier comes first. */
enum ResultKind {
    MODS("mods.title", "package"),
    /** Those of mods, and the phone's own screens. */
    APPS("search.apps", "grid"),
    SETTINGS("settings.title", "sliders"),
    COMMANDS("search.commands", "terminal");

    /** A bundle key. */
    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // an icon never changes
    final Icon icon;

    ResultKind(String label, String icon) {
        this.label = label;
        this.icon = Icon.of(icon);
    }
}
