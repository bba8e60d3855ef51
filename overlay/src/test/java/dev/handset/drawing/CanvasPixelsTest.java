package dev.handset.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.handset.app.App;
import dev.handset.element.Image;
import dev.handset.element.Painter;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import org.junit.jupiter.api.Test;

class CanvasPixelsTest extends DrawingFixture {
    private static final int GAME = 0xFF339966;
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    private final Image atlas = Image.resource(CanvasPixelsTest.class, "red-over-blue.png");
    private final int half = atlas.height() / 2;
    private Painter painter;
    private Widget box;
    private int[] shown;

    private void paint(Painter next) {
        painter = next;
        if (box == null) {
            sample.depot.add(App.hud("canvas", ui -> {
                try (Box leaf = ui.size(200, 200).leaf()) {
                    leaf.interact(Role.GROUP, "canvas", Sense.NONE);
                    leaf.paint(painter);
                }
            }));
        }
        box = harness.settle().find("canvas");
        shown = pixels();
    }

    private int at(int x, int y) {
        return shown[(box.y() + y) * width + box.x() + x] | 0xFF000000;
    }

    @Test
    void curvesRunWhereTheyShouldAndWildOnesDrawNothing() {
        paint(canvas -> {
            canvas.arc(50, 50, 40, 0, 0.25f, 6, RED);
            canvas.arc(150, 50, 40, 0.3f, 1e30f, 6, BLUE);
            canvas.bezier(10, 190, 10, 110, 90, 110, 90, 190, 6, RED);
            for (float wild : new float[] {Float.NaN, Float.POSITIVE_INFINITY, -1e30f}) {
                canvas.arc(150, 150, wild, 0, 1, 6, RED);
                canvas.arc(wild, 150, 20, 0, wild, wild, RED);
                canvas.bezier(150, 150, wild, 0, 0, wild, 160, 160, wild, RED);
            }
            canvas.arc(150, 150, 20, 0, 0, 6, RED);
            canvas.arc(150, 150, 20, 0, 1, Float.NaN, RED);
        });
        assertThat(new int[] {at(48, 10), at(78, 21), at(90, 51), at(50, 130)}).containsOnly(RED);
        assertThat(new int[] {at(150, 10), at(190, 50), at(150, 90), at(110, 50)})
                .containsOnly(BLUE);
        assertThat(new int[] {at(21, 21), at(50, 90), at(50, 50), at(50, 150), at(150, 150)})
                .containsOnly(GAME);
        assertThat(at(150, 130)).isNotEqualTo(RED);
    }

    @Test
    void partsShowNoNeighbourBordersKeepTheirSizeAndTintsMultiply() {
        Image red = atlas.part(0, 0, atlas.width(), half);
        Image blue = atlas.part(0, half, atlas.width(), half);
        Image frame = atlas.part(0, half - 1, 1, 2).sliced(0, 1, 0, 0);
        paint(canvas -> {
            canvas.image(red, 0, 0, 40, 200, 0);
            canvas.image(blue, 40, 0, 40, 200, 12);
            canvas.image(frame, 80, 0, 40, 200, 0);
            canvas.image(red, 120, 0, 30, 200, 0, 0xFF80FFFF);
            canvas.image(atlas, 150, 0, 30, 200, 0, 0xFF80FFFF);
            canvas.image(blue, 190, 0, 1, 1, 0);
        });
        assertThat(new int[] {at(0, 0), at(39, 199), at(100, 0)}).containsOnly(RED);
        assertThat(new int[] {at(60, 0), at(60, 199), at(100, 1), at(100, 199), at(190, 0)})
                .containsOnly(BLUE);
        assertThat(at(40, 0)).isEqualTo(GAME);
        assertThat(new int[] {at(130, 100), at(160, 10)}).containsOnly(0xFF800000);
        assertThrows(IllegalArgumentException.class, () -> red.part(0, 1, 1, half));
        assertThrows(IllegalArgumentException.class, () -> red.sliced(0, half, 0, 0));
    }

    @Test
    void repaintingAPartGivesTheSamePixels() {
        Image stretched = atlas.part(0, half - 1, 1, 2);
        Painter scene = canvas -> {
            canvas.image(stretched, 3, 3, 191, 187, 30, 0xC0FFFFFF);
            canvas.arc(100, 100, 61, 0.1f, 0.9f, 7, 0x80FFFFFF);
        };
        paint(scene);
        int[] whole = shown;
        paint(canvas -> {
            scene.paint(canvas);
            canvas.fill(7, 9, 77, 83, 0, RED);
        });
        assertThat(at(50, 50)).isEqualTo(RED);
        paint(scene);
        assertThat(shown).isEqualTo(whole);
    }
}
