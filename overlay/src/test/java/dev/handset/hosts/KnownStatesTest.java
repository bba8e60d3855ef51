package dev.handset.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.drawing.HiddenWindow;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL46;

/** States that have broken other overlays, one at a time. */
class KnownStatesTest {
    private HiddenWindow window;
    private Stage stage;
    private Target target;

    @BeforeEach
    void start(@TempDir Path folder) {
        window = new HiddenWindow(Stage.WIDTH, Stage.HEIGHT);
        stage = new Stage(folder);
        target = new Target(Target.Kind.WINDOW, Stage.WIDTH, Stage.HEIGHT);
    }

    @AfterEach
    void stop() {
        stage.close();
        window.close();
    }

    @Test
    void blendDepthCullScissorAndStencilComeBack() {
        requireNoHarm(() -> {
            List.of(GL46.GL_DEPTH_TEST, GL46.GL_CULL_FACE, GL46.GL_SCISSOR_TEST, GL46.GL_STENCIL_TEST)
                    .forEach(GL46::glEnable);
            GL46.glBlendFunc(GL46.GL_DST_COLOR, GL46.GL_ZERO);
            GL46.glBlendEquation(GL46.GL_MIN);
            GL46.glCullFace(GL46.GL_FRONT);
            GL46.glScissor(1, 2, 3, 4);
            GL46.glStencilFunc(GL46.GL_EQUAL, 7, 0x0F);
        });
    }

    @Test
    void aGameThatBindsItsVertexArrayProgramAndUniformsOnceStillDraws() {
        Triangle game = new Triangle();
        stage.harness.frame();
        target.paintGame();
        game.draw();
        assertThat(target.colors()[Stage.WIDTH * 300 + 450]).isEqualTo(Triangle.COLOR);
    }

    @Test
    void aGameThatSkipsRedundantCallsDrawsTheSameWithTheOverlayOn() {
        Triangle game = new Triangle();
        GL46.glEnable(GL46.GL_BLEND);
        GL46.glBlendFunc(GL46.GL_DST_COLOR, GL46.GL_SRC_COLOR);
        GL46.glViewport(20, 10, 400, 300);
        GL46.glFrontFace(GL46.GL_CW);
        GL46.glCullFace(GL46.GL_FRONT);
        GL46.glEnable(GL46.GL_CULL_FACE);
        int[] alone = picture(game);
        stage.harness.frame().frame();
        assertThat(Arrays.stream(alone).distinct()).hasSize(2);
        assertThat(Arrays.mismatch(alone, picture(game))).isEqualTo(-1);
    }

    @Test
    void aMipmappingSamplerSpoilsNeitherTextNorNanoVgsPictures() {
        Assumptions.assumeTrue(GL.getCapabilities().GL_ARB_sampler_objects);
        requireNoHarm(() -> {
            int sampler = GL46.glGenSamplers();
            GL46.glSamplerParameteri(sampler, GL46.GL_TEXTURE_MIN_FILTER, GL46.GL_LINEAR_MIPMAP_LINEAR);
            GL46.glSamplerParameterf(sampler, GL46.GL_TEXTURE_MIN_LOD, 3);
            GL46.glBindSampler(0, sampler);
        });
    }

    @Test
    void aBoundUnpackBufferDoesNotBlankGlyphs() {
        requireNoHarm(() -> GL46.glBindBuffer(GL46.GL_PIXEL_UNPACK_BUFFER, GL46.glGenBuffers()));
    }

    @Test
    void unpackSettingsLeakInNeitherDirection() {
        requireNoHarm(() -> {
            GL46.glPixelStorei(GL46.GL_UNPACK_ROW_LENGTH, 512);
            GL46.glPixelStorei(GL46.GL_UNPACK_SKIP_PIXELS, 3);
            GL46.glPixelStorei(GL46.GL_UNPACK_SKIP_ROWS, 2);
            GL46.glPixelStorei(GL46.GL_UNPACK_ALIGNMENT, 8);
        });
    }

    @Test
    void midGreyStaysMidGreyOnAnSrgbTarget() {
        stage.sample.depot.add(App.hud("Grey", ui -> {
            try (Box box = ui.at(1, 0).width(40).height(40).fill(0xFF808080).leaf()) {
                box.interact(Role.GROUP, "grey", Sense.NONE);
            }
        }));
        target = new Target(Target.Kind.SRGB, Stage.WIDTH, Stage.HEIGHT);
        requireNoHarm(() -> GL46.glEnable(GL46.GL_FRAMEBUFFER_SRGB));
        Widget grey = stage.harness.find("grey");
        assertThat(target.colors()[grey.centerY() * Stage.WIDTH + grey.centerX()])
                .isEqualTo(0xFF808080);
    }

    @Test
    void panelsAreSolidInAWireframeGame() {
        requireNoHarm(() -> GL46.glPolygonMode(GL46.GL_FRONT_AND_BACK, GL46.GL_LINE));
    }

    @Test
    void aConcaveShapeNeedsNoStencilAndLeavesADirtyOneAlone() {
        target = new Target(Target.Kind.PLAIN, Stage.WIDTH, Stage.HEIGHT);
        int[] withoutStencil = firstFrame();
        target = new Target(Target.Kind.STENCIL, Stage.WIDTH, Stage.HEIGHT);
        assertThat(Arrays.mismatch(withoutStencil, firstFrame())).isEqualTo(-1);
        assertThat(Arrays.stream(target.rest()).map(value -> value & 0xFF).distinct())
                .containsExactly(Target.DIRT);
    }

    private int[] picture(Triangle game) {
        target.paintGame();
        game.draw();
        return target.colors();
    }

    private int[] firstFrame() {
        target.paintGame();
        return attachAndDraw();
    }

    private int[] attachAndDraw() {
        stage.detach();
        stage.attach();
        stage.harness.frame();
        return target.colors();
    }

    /** A new overlay, with all its uploads, looks under that state as under the default, and leaves the state alone. */
    private void requireNoHarm(Runnable state) {
        GlSnapshot snapshot = new GlSnapshot();
        int[] expected = firstFrame();
        target.paintGame();
        state.run();
        List<String> before = snapshot.take();
        int[] actual = attachAndDraw();
        assertThat(GL46.glGetError()).isZero();
        assertThat(snapshot.changesSince(before)).isEmpty();
        assertThat(Arrays.stream(actual).distinct().count()).isGreaterThan(100);
        assertThat(Arrays.mismatch(expected, actual)).as("first wrong pixel").isEqualTo(-1);
    }
}
