package dev.handset.demo.mods;

import dev.handset.demo.world.Village;
import dev.handset.demo.world.art.Looks;
import dev.handset.depot.Mods;
import dev.handset.skin.Skins;
import dev.handset.theme.Themes;

/** The mods that the game, the console and the server all run. */
public final class DemoMods {
    private DemoMods() {}

    public static void install(Mods mods, Village village) {
        PlayerMod.install(mods, village.player());
        SpawnerMod.install(mods, village);
        WeatherMod.install(mods, village.sky());
        CameraMod.install(mods, village.view());
        CoinsMod.install(mods, village);
        AchievementsMod.install(mods, village);
        HudMod.install(mods, village);
        MinimapMod.install(mods, village);
        GalleryMod.install(mods);
        ErrandsMod.install(mods);
        JournalMod.install(mods, village);
        LootMod.install(mods);
        NameTagsMod.install(mods, village);
        SeasideMod.install(mods);
        Download.unpack(mods, "skins", "alpine/chalet.obj", "alpine/logs.png", "alpine/pack.json");
        // So that /theme and /skins answer where there is no window too.
        Themes.of(mods);
        Skins.of(mods).declare(Looks.SLOTS);
    }
}
