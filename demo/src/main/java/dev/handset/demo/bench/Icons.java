package dev.handset.demo.bench;

import dev.handset.app.App;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.element.Image;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.system.MemoryUtil;

/** An inventory of the host's textures, in which every cell shows another one in each frame. */
final class Icons implements Content {
    private static final int TEXTURES = 8;
    private static final int TEXELS = 64;
    private static final int COLUMNS = 10;
    private static final int COUNT = 120;
    private static final int SIZE = 48;
    private static final int GAP = 8;
    private static final int WIDTH = COLUMNS * (SIZE + GAP) - GAP + 24;
    private static final int HEIGHT = COUNT / COLUMNS * (SIZE + GAP) - GAP + 60;

    private final int[] textures = new int[TEXTURES];
    private final Image[] images = new Image[TEXTURES];
    private int frame;

    Icons() {
        for (int i = 0; i < TEXTURES; i++) {
            textures[i] = gem(i);
            images[i] = Image.texture(textures[i], TEXELS, TEXELS, false);
        }
    }

    @Override
    public void advance(int frame) {
        this.frame = frame;
    }

    @Override
    public void install(Mods mods, Depot depot) {
        depot.add(App.panel("Inventory", WIDTH, HEIGHT, this::draw).open());
    }

    private void draw(Ui ui) {
        try (Box grid = ui.gap(GAP).grid(COLUMNS)) {
            for (int cell = 0; cell < COUNT; cell++) {
                ui.key(cell).width(SIZE).image("Gem", images[(cell + frame) % TEXTURES]);
            }
        }
    }

    /** Texture by texture, which takes a draw call for each. In the order of the cells, it would be one a cell. */
    @Override
    public void drawImgui() {
        ImguiSide.begin("Inventory", WIDTH, HEIGHT, ImGuiWindowFlags.None);
        ImDrawList list = ImGui.getWindowDrawList();
        float left = ImGui.getCursorScreenPosX();
        float top = ImGui.getCursorScreenPosY();
        for (int texture = 0; texture < TEXTURES; texture++) {
            for (int cell = Math.floorMod(texture - frame, TEXTURES); cell < COUNT; cell += TEXTURES) {
                int row = cell / COLUMNS;
                float x = left + cell % COLUMNS * (SIZE + GAP);
                float y = top + row * (SIZE + GAP);
                list.addImage(textures[texture], x, y, x + SIZE, y + SIZE);
            }
        }
        ImGui.end();
    }

    @Override
    public void close() {
        GL32C.glDeleteTextures(textures);
    }

    /** A shaded disc on a clear ground, in a colour of its own. */
    private static int gem(int index) {
        ByteBuffer texels = MemoryUtil.memAlloc(4 * TEXELS * TEXELS);
        double middle = (TEXELS - 1) / 2.0;
        for (int y = 0; y < TEXELS; y++) {
            for (int x = 0; x < TEXELS; x++) {
                for (int channel = 0; channel < 3; channel++) {
                    texels.put((byte) (((index >> channel & 1) == 0 ? 130 : 255) - x - y));
                }
                double inside = middle - Math.hypot(x - middle, y - middle);
                texels.put((byte) (255 * Math.max(0, Math.min(1, inside))));
            }
        }
        int texture = GL32C.glGenTextures();
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, texture);
        GL32C.glTexImage2D(
                GL32C.GL_TEXTURE_2D,
                0,
                GL32C.GL_RGBA8,
                TEXELS,
                TEXELS,
                0,
                GL32C.GL_RGBA,
                GL32C.GL_UNSIGNED_BYTE,
                texels.flip());
        GL32C.glTexParameteri(GL32C.GL_TEXTURE_2D, GL32C.GL_TEXTURE_MIN_FILTER, GL32C.GL_LINEAR);
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, 0);
        MemoryUtil.memFree(texels);
        return texture;
    }
}
