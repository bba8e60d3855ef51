package dev.handset.demo.game;

import dev.handset.demo.world.Building;
import dev.handset.demo.world.Plan;
import dev.handset.demo.world.art.Looks;
import dev.handset.skin.Skin;
import dev.handset.skin.Skins;

/** The skin that each building wears. This is all that a host needs to do to be skinned. */
final class Wardrobe {
    private final Skins skins;
    private final Uploads uploads;
    private final Skin[] worn = new Skin[Plan.BUILDINGS.size()];
    private long revision = -1;

    Wardrobe(Skins skins, Uploads uploads) {
        this.skins = skins;
        this.uploads = uploads;
        skins.declare(Looks.SLOTS);
    }

    /** Dresses the buildings anew if a pack or the player's choice has changed. */
    void update() {
        if (revision == skins.revision()) return;
        revision = skins.revision();
        uploads.clear();
        int[] built = new int[Building.Type.values().length];
        for (int i = 0; i < worn.length; i++) {
            Building.Type type = Plan.BUILDINGS.get(i).type();
            worn[i] = skins.skin(Looks.slotOf(type), built[type.ordinal()]++);
        }
    }

    /** By index in {@link Plan#BUILDINGS}. */
    Skin skinOf(int building) {
        return worn[building];
    }
}
