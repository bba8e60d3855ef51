package dev.handset.gl;

import dev.handset.element.Image;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL32C;
import org.lwjgl.stb.STBImage;

/** The textures of the images painted most recently: ours for a picture file, and what is known of a host's. */
final class ImageCache implements AutoCloseable {
    private static final int KEPT = 128;
    private static final int TEXTURE_SRGB_DECODE = 0x8A48;
    private static final int SKIP_DECODE = 0x8A4A;

    /** sRGB formats, as ranges of their numbers: the plain ones, S3TC, BPTC, ETC2 with its three, and ASTC. */
    private static final int[] SRGB_FORMATS = {
        0x8C40, 0x8C4F, 0x8E8D, 0x8E8D, 0x9275, 0x9275, 0x9277, 0x9277, 0x9279, 0x9279, 0x93D0, 0x93DD
    };

    /** Its {@code id} is 0 for an image that cannot be shown. Ours are premultiplied, and have mipmaps. */
    static final class Texture {
        /** No two share one. */
        long serial;

        int id;
        int width;
        int height;
        boolean hosts;
        boolean bottomUp;
        boolean srgb;
        boolean smoothWhenLarger = true;
        boolean smoothWhenSmaller = true;
        private int version;
        private long seenIn;
        private long checkedIn;

        boolean canBeShown() {
            return id != 0 && width != 0;
        }
    }

    private final HostState host;
    private final BiConsumer<String, Throwable> failures;
    private final Map<Image, Texture> textures = new LinkedHashMap<>(16, 0.75f, true);
    private final boolean canSkipDecoding = GL.getCapabilities().GL_EXT_texture_sRGB_decode;
    private long frame = 1;
    private long serials;

    ImageCache(HostState host, BiConsumer<String, Throwable> failures) {
        this.host = host;
        this.failures = failures;
    }

    /** It may not be {@linkplain #ready ready}. */
    Texture of(Image image) {
        Texture texture = textures.get(image);
        if (texture == null) {
            texture = new Texture();
            texture.serial = ++serials;
            textures.put(image, texture);
        }
        texture.seenIn = frame;
        return texture;
    }

    /** Reports an image that cannot be shown. May change the bound texture. */
    Texture ready(Image image) {
        Texture texture = of(image);
        if (image.texture() == 0) {
            if (texture.checkedIn == 0) decode(image, texture);
        } else if (texture.checkedIn != frame) {
            if (GL32C.glIsTexture(image.texture())) {
                if (!texture.canBeShown() || texture.version != image.version()) {
                    examine(image, texture);
                }
            } else {
                texture.id = 0;
                fail(image, "it does not exist");
            }
        }
        texture.checkedIn = frame;
        return texture;
    }

    /** Call it when no waiting draw needs a texture. What the frame has shown stays, however much that is. */
    void endFrame() {
        if (textures.size() > KEPT) {
            for (Iterator<Texture> oldest = textures.values().iterator(); textures.size() > KEPT; oldest.remove()) {
                Texture texture = oldest.next();
                if (texture.seenIn == frame) break;
                free(texture);
            }
        }
        frame++;
    }

    @Override
    public void close() {
        textures.values().forEach(ImageCache::free);
    }

    private static void free(Texture texture) {
        if (!texture.hosts) GL32C.glDeleteTextures(texture.id);
    }

    private void examine(Image image, Texture texture) {
        GL32C.glBindTexture(GL32C.GL_TEXTURE_2D, image.texture());
        int level = host.ofTexture(GL32C.GL_TEXTURE_BASE_LEVEL);
        int format = host.ofLevel(level, GL32C.GL_TEXTURE_INTERNAL_FORMAT);
        int smaller = host.ofTexture(GL32C.GL_TEXTURE_MIN_FILTER);
        texture.id = image.texture();
        texture.hosts = true;
        texture.version = image.version();
        texture.width = host.ofLevel(level, GL32C.GL_TEXTURE_WIDTH);
        texture.height = host.ofLevel(level, GL32C.GL_TEXTURE_HEIGHT);
        texture.bottomUp = image.bottomUp();
        texture.srgb = isSrgb(format) && !(canSkipDecoding && host.ofTexture(TEXTURE_SRGB_DECODE) == SKIP_DECODE);
        texture.smoothWhenLarger = host.ofTexture(GL32C.GL_TEXTURE_MAG_FILTER) != GL32C.GL_NEAREST;
        texture.smoothWhenSmaller = smaller != GL32C.GL_NEAREST;
    }

    private static boolean isSrgb(int format) {
        for (int i = 0; i < SRGB_FORMATS.length; i += 2) {
            if (format >= SRGB_FORMATS[i] && format <= SRGB_FORMATS[i + 1]) return true;
        }
        return false;
    }

    private void decode(Image image, Texture texture) {
        int[] width = {0};
        int[] height = {0};
        ByteBuffer pixels = Decoder.decode(image.encoded(), width, height);
        if (pixels == null) {
            fail(image, "it cannot be decoded: " + STBImage.stbi_failure_reason());
            return;
        }
        try {
            int most = host.integer(GL32C.GL_MAX_TEXTURE_SIZE);
            if (Math.max(width[0], height[0]) > most) {
                fail(image, "this OpenGL driver takes at most " + most + " pixels a side");
                return;
            }
            premultiply(pixels);
            host.beforeUploads();
            texture.width = width[0];
            texture.height = height[0];
            texture.bottomUp = Decoder.flips();
            texture.id = Textures.withMipmaps(width[0], height[0], pixels);
        } finally {
            STBImage.stbi_image_free(pixels);
        }
    }

    /** Before any filter, or the colour of clear pixels would show as a rim. */
    private static void premultiply(ByteBuffer rgba) {
        for (int at = 0; at < rgba.limit(); at += 4) {
            int alpha = rgba.get(at + 3) & 0xFF;
            for (int i = at; alpha != 0xFF && i < at + 3; i++) {
                rgba.put(i, (byte) (((rgba.get(i) & 0xFF) * alpha + 127) / 255));
            }
        }
    }

    private void fail(Image image, String cause) {
        failures.accept("The image " + image, new IllegalArgumentException(cause));
    }
}
