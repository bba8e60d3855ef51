package dev.handset.demo.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.demo.mods.Chat;
import dev.handset.demo.mods.DemoMods;
import dev.handset.demo.world.Village;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.skin.Skins;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBImage;

/** The picture, on a real OpenGL context. The tests share one window, and each puts back what it changes. */
class GameTest {
    private static final int WIDTH = 481;
    private static final int HEIGHT = 270;

    @TempDir
    static Path folder;

    private static Mods mods;
    private static Village village;
    private static Game game;

    @BeforeAll
    static void open() {
        mods = Mods.in(folder);
        village = new Village();
        DemoMods.install(mods, village);
        game = Game.open(mods, village, WIDTH, HEIGHT);
        Chat.run(mods, "/smoothing off");
        // Nothing of the overlay may move between two pictures.
        for (String guid : List.of("demo.hud", "demo.minimap", "demo.gallery")) {
            mods.find(guid).orElseThrow().unload();
        }
        game.step(1);
    }

    @AfterAll
    static void close() {
        if (game != null) game.close();
        mods.close();
    }

    @AfterEach
    void raisedNoError() {
        assertThat(GL32C.glGetError()).isZero();
    }

    private static byte[] picture() {
        // The first frame pumps a change, and the second shows it.
        game.draw(0);
        game.draw(0);
        return game.window().picture().pixels();
    }

    private static long differing(byte[] one, byte[] other) {
        return IntStream.range(0, one.length / 3)
                .filter(i -> !Arrays.equals(one, 3 * i, 3 * i + 3, other, 3 * i, 3 * i + 3))
                .count();
    }

    private static double brightness(byte[] pixels) {
        return IntStream.range(0, pixels.length)
                .map(i -> pixels[i] & 255)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /tint #00ffff     | /config reset demo.player | 200
            /skins on seaside | /skins off seaside        | 15000
            /skins on alpine  | /skins off alpine         | 15000
            /smoothing on     | /smoothing off            | 5000
            /effects none     | /effects shadows, clouds, smoke, glow | 3000
            """)
    void aSettingShowsAtOnceAndLeavesNoTrace(String change, String undo, int pixels) {
        byte[] before = picture();
        Chat.run(mods, change);
        assertThat(differing(before, picture())).isGreaterThan(pixels);
        Chat.run(mods, undo);
        assertThat(differing(before, picture())).isZero();
    }

    @Test
    void nightIsDarkAndItsWindowsGlow() {
        byte[] day = picture();
        Chat.run(mods, "/time 23");
        byte[] night = picture();
        Chat.run(mods, "/time 9.5");
        assertThat(brightness(night)).isLessThan(brightness(day) * 0.6);
        long glowing = IntStream.range(0, night.length / 3)
                .filter(i -> (night[3 * i] & 255) > 220 && (night[3 * i + 1] & 255) > 190 && (day[3 * i] & 255) < 180)
                .count();
        assertThat(glowing).isGreaterThan(500);
    }

    @Test
    void snowBrightensAndRainDarkens() {
        double clear = brightness(picture());
        Chat.run(mods, "/weather snow");
        game.step(0);
        game.step(1);
        assertThat(brightness(picture())).isGreaterThan(clear + 15);
        Chat.run(mods, "/weather rain");
        game.step(0);
        game.step(1);
        assertThat(brightness(picture())).isLessThan(clear - 5);
        Chat.run(mods, "/weather clear");
        game.step(0);
        game.step(1);
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "XAUTHORITY",
            matches = ".*xvfb-run.*",
            disabledReason = "would move your mouse")
    void aClickGrabsTheMouseWhichThenTurnsTheCameraUntilEscape() throws Exception {
        float yaw = village.view().yaw();
        String window = Xdotool.run("search --onlyvisible --name ^Handset.demo$");
        Xdotool.run(
                "windowfocus " + window + " mousemove --window " + window + " 100 200 mousemove_relative 40 0 click 1");
        playUntil(GameTest::grabbed);
        assertThat(village.view().yaw()).isEqualTo(yaw);

        for (int i = 0; i < 2; i++) {
            Xdotool.run("mousemove_relative 30 0");
            game.step(0);
        }
        playUntil(() -> village.view().yaw() < yaw);
        assertThat(village.view().yaw()).isGreaterThan(yaw - 0.2f);

        Xdotool.run("key Escape");
        playUntil(() -> !grabbed());
        village.view().look((village.view().yaw() - yaw) / 0.003f, 0);
    }

    private static boolean grabbed() {
        return GLFW.glfwGetInputMode(game.window().handle(), GLFW.GLFW_CURSOR) == GLFW.GLFW_CURSOR_DISABLED;
    }

    private static void playUntil(BooleanSupplier condition) {
        for (int frame = 0; frame < 500 && !condition.getAsBoolean(); frame++) game.step(0);
        assertThat(condition.getAsBoolean()).isTrue();
    }

    @Test
    void aScreenshotHoldsThePictureWithTheSkyOnTop() throws IOException {
        Path file = folder.resolve("new folder/shot.png");
        byte[] expected = picture();
        game.screenshot(file);
        byte[] png = Files.readAllBytes(file);
        int[] width = {0};
        ByteBuffer decoded = STBImage.stbi_load_from_memory(
                BufferUtils.createByteBuffer(png.length).put(0, png), width, new int[1], new int[1], 3);
        assertThat(width[0]).isEqualTo(game.window().width());
        assertThat(decoded).isEqualTo(ByteBuffer.wrap(expected));
        STBImage.stbi_image_free(decoded);
        int topMiddle = 3 * (width[0] / 2);
        assertThat(expected[topMiddle + 2] & 255).isGreaterThan(200);
        assertThat(expected[expected.length - 1] & 255).isLessThan(130);
    }

    @Test
    void aDamagedTextureGivesOneNoticeAndTheGameGoesOn() throws IOException, InterruptedException {
        List<Notice> notices = new ArrayList<>();
        mods.onNotice(notices::add);
        byte[] logs = Files.readAllBytes(folder.resolve("skins/alpine/logs.png"));
        Path pack = Files.createDirectory(folder.resolve("torn"));
        Files.write(pack.resolve("half.png"), Arrays.copyOf(logs, logs.length / 2));
        Files.writeString(pack.resolve("pack.json"), "{skins: {hall: {wallTexture: 'half.png'}}}");
        Files.move(pack, folder.resolve("skins/torn"));
        for (int i = 0; i < 1000 && Skins.of(mods).packs().size() < 3; i++) Thread.sleep(20);
        picture();
        picture();
        Chat.run(mods, "/skins off torn");
        assertThat(notices)
                .map(Notice::text)
                .filteredOn(text -> text.contains("texture is damaged"))
                .hasSize(1);
    }
}
