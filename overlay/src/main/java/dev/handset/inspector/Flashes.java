package dev.handset.inspector;

import dev.handset.draw.CachedLayer;
import dev.handset.draw.Rect;
import dev.handset.draw.Scene;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.type.ImBoolean;
import java.util.HashMap;
import java.util.Map;

/** Lights up what the overlay repainted, and outlines what it only shifted, for a moment. */
final class Flashes {
    private static final long LIFE_NANOS = 400_000_000;

    private record Flash(Area area, boolean shifted) {}

    final ImBoolean enabled = new ImBoolean();

    private final Map<Flash, Long> since = new HashMap<>();
    private long now;

    void note(Scene scene, long nanos) {
        now = nanos;
        since.values().removeIf(start -> !enabled.get() || now - start > LIFE_NANOS || now < start);
        for (int i = 0; enabled.get() && i < scene.layerCount(); i++) {
            CachedLayer layer = scene.layer(i);
            for (int box = 0; box < layer.damage.count(); box++) add(layer, layer.damage.box(box), false);
            if (layer.damage.shift != 0) add(layer, layer.damage.shifted, true);
        }
    }

    void draw() {
        ImDrawList list = ImGui.getBackgroundDrawList();
        since.forEach((flash, start) -> {
            float left = 1 - (now - start) / (float) LIFE_NANOS;
            Area area = flash.area();
            int color = flash.shifted() ? Look.GOOD : Look.REPAINT;
            if (!flash.shifted()) {
                list.addRectFilled(
                        area.left(), area.top(), area.right(), area.bottom(), Look.fade(color, 0.3f * left * left));
            }
            list.addRect(area.left(), area.top(), area.right(), area.bottom(), Look.fade(color, left));
        });
    }

    private void add(CachedLayer layer, Rect box, boolean shifted) {
        Rect onScreen =
                new Rect().set(box).move(layer.bounds.left, layer.bounds.top).intersect(layer.clip);
        if (!onScreen.isEmpty()) since.put(new Flash(Area.of(onScreen), shifted), now);
    }
}
