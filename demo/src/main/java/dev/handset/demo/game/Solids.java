package dev.handset.demo.game;

import dev.handset.demo.world.art.Material;
import dev.handset.demo.world.art.Model;
import dev.handset.demo.world.art.Terrain;
import dev.handset.demo.world.art.Texture;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.lwjgl.opengl.GL32C;

/** Draws models: lit, or pressed flat as shadows. Say where with {@link #place}, then what. */
final class Solids {
    static final int WHITE = 0xffffff;

    private static final Vector3fc DAY_GLASS = new Vector3f(0.5f, 0.7f, 0.84f);
    private static final Vector3fc NIGHT_GLASS = new Vector3f(1, 0.84f, 0.45f);

    private final Program plain = new Program("solid", "");
    private final Program textured = new Program("solid", "#define TEXTURED");
    private final Program flat = new Program("shadow", "");
    private final List<Program> programs = List.of(plain, textured, flat);
    private final Matrix4f place = new Matrix4f();
    private final Vector3f color = new Vector3f();
    private final Vector3f glow = new Vector3f();
    private final Uploads uploads;
    private final Light light;
    private float glowShare;
    private float stride;
    private float snow;
    private boolean shadows;

    Solids(Uploads uploads, Light light) {
        this.uploads = uploads;
        this.light = light;
    }

    void beginFrame(Camera camera) {
        for (Program program : programs) {
            program.use().set("camera", camera.matrix);
            program.set("eye", camera.eye);
            program.set("toSun", light.toSun);
            program.set("sunlight", light.sunlight);
            program.set("skylight", light.skylight);
            program.set("lamplight", light.lamplight);
            program.set("fog", light.horizon, 1 / light.visibility);
            program.set("ground", Terrain.SURFACE + 0.01f);
            program.set("tint", light.shadow);
        }
    }

    /** Chooses between the models and their shadows. */
    void castShadows(boolean shadows) {
        this.shadows = shadows;
    }

    /** Starts a model that is still and does not glow, and returns its transform for further changes. */
    Matrix4f place(float x, float y, float z, float heading) {
        stride = 0;
        glowShare = 0;
        snow = 0;
        return place.translation(x, y, z).rotateY(heading);
    }

    void stride(float stride) {
        this.stride = stride;
    }

    /** Whitens what faces up. */
    void snow(float cover) {
        snow = cover;
    }

    void glow(Vector3fc rgb, float share) {
        glow.set(rgb);
        glowShare = share;
    }

    /** Draws a model that has at most one colour to choose. */
    void draw(Model model, int tint) {
        draw(model, tint, WHITE, WHITE, Texture.NONE, Texture.NONE);
    }

    void draw(Model model, int wall, int roof, int trim, Texture wallTexture, Texture roofTexture) {
        uploads.bind(model);
        if (shadows) {
            pose(flat);
            GL32C.glDrawArrays(GL32C.GL_TRIANGLES, 0, model.vertexCount());
            return;
        }
        part(model, Material.ROOF, roof, roofTexture);
        part(model, Material.TRIM, trim, Texture.NONE);
        part(model, Material.PLAIN, WHITE, Texture.NONE);
        part(model, Material.WALL, wall, wallTexture);
        float lit = Math.min(1, light.night * 4);
        glow(color.set(DAY_GLASS).lerp(NIGHT_GLASS, lit), 0.7f + 0.3f * lit);
        part(model, Material.GLASS, WHITE, Texture.NONE);
    }

    private void part(Model model, Material material, int tint, Texture texture) {
        if (model.vertexCount(material) == 0) return;
        Program program = pose(uploads.bind(texture) ? textured : plain);
        program.set("tint", Light.rgb(tint, color));
        program.set("glow", glow, glowShare);
        program.set("snow", snow);
        GL32C.glDrawArrays(GL32C.GL_TRIANGLES, model.first(material), model.vertexCount(material));
    }

    private Program pose(Program program) {
        program.use().set("place", place);
        program.set("stride", stride);
        return program;
    }
}
