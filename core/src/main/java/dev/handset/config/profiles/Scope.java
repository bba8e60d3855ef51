package dev.handset.config.profiles;

import dev.handset.config.model.Setting;
import dev.handset.value.KeyChord;
import dev.handset.value.KeyType;
import dev.handset.value.ListType;

/** Whether a profile holds what is the player's own rather than the game's: Handset's look and layout, and all keys. */
public record Scope(boolean look, boolean keys) {
    public static final String OWN_ID = "handset";
    public static final Scope ALL = new Scope(true, true);

    boolean covers(Setting<?> setting) {
        if (setting.sheet.id().equals(OWN_ID)) {
            String section = setting.name.section();
            if (section.equalsIgnoreCase("Look") || section.equalsIgnoreCase("Interface")) return look;
            if (section.equalsIgnoreCase("Keys")) return keys;
        }
        return keys || !isKey(setting);
    }

    private static boolean isKey(Setting<?> setting) {
        return setting.resolved().value() instanceof KeyChord
                || (setting.declaration().base() instanceof ListType<?> list && list.element() instanceof KeyType);
    }
}
