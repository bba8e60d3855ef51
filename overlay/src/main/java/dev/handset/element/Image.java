package dev.handset.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;

/** A picture: a PNG or JPEG from a mod's resources, or a texture of the host's. Create it once and keep it. */
public final class Image {
    private final String name;
    private final byte[] encoded;
    private final int texture;
    private final int width;
    private final int height;
    private final boolean bottomUp;
    private final AtomicInteger version;
    private final Image whole;

    /** Its left and top in the whole picture, then its borders: left, top, right, bottom. */
    private final int[] cut;

    private Image(String name, byte[] encoded, int texture, int width, int height, boolean bottomUp) {
        if (width <= 0 || height <= 0 || width > 8192 || height > 8192) {
            throw new IllegalArgumentException(
                    name + ": each side must be 1 to 8192 pixels, not " + width + "x" + height);
        }
        this.name = name;
        this.encoded = encoded;
        this.texture = texture;
        this.width = width;
        this.height = height;
        this.bottomUp = bottomUp;
        version = new AtomicInteger();
        whole = this;
        cut = new int[6];
    }

    private Image(Image whole, int width, int height, int... cut) {
        this.whole = whole;
        this.width = width;
        this.height = height;
        this.cut = cut;
        name = whole.name;
        encoded = whole.encoded;
        texture = whole.texture;
        bottomUp = whole.bottomUp;
        version = whole.version;
    }

    /**
     * Reads a resource that lies beside {@code owner}. In a named module, its package must be open to Handset; or
     * read it yourself and call {@link #of}.
     */
    public static Image resource(Class<?> owner, String path) {
        try (InputStream in = owner.getResourceAsStream(path)) {
            if (in == null) throw new IllegalArgumentException(path + ": no such resource beside " + owner.getName());
            return of(path, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": " + e.getMessage(), e);
        }
    }

    /** Takes a copy of a PNG or JPEG file's bytes. {@code name} is for error messages. */
    public static Image of(String name, byte[] encoded) {
        byte[] copy = encoded.clone();
        ImageHeader header = ImageHeader.readAndMend(name, copy);
        return new Image(name, copy, 0, header.width(), header.height(), false);
    }

    /**
     * Shows an OpenGL 2D texture, which stays the host's to delete. {@code bottomUp} is true when its first row is the
     * picture's bottom, as after rendering into it.
     */
    public static Image texture(int texture, int width, int height, boolean bottomUp) {
        return new Image("texture " + texture, new byte[0], texture, width, height, bottomUp);
    }

    /**
     * A rectangle of this image, in pixels from its top left corner, such as one sprite of an atlas. It shares the
     * texture, and shows nothing of its neighbours at any size. It is not sliced.
     *
     * @throws IllegalArgumentException if the rectangle is empty or reaches outside
     */
    public Image part(int x, int y, int width, int height) {
        if (x < 0 || y < 0 || width <= 0 || height <= 0 || width > this.width - x || height > this.height - y) {
            throw new IllegalArgumentException(name + ": " + width + "x" + height + " at " + x + "," + y
                    + " is not a part of " + this.width + "x" + this.height);
        }
        return new Image(whole, width, height, cut[0] + x, cut[1] + y, 0, 0, 0, 0);
    }

    /**
     * This image in nine slices, for frames: borders of so many pixels are drawn that many units thick, and only what
     * lies between them stretches. They shrink in a box that is too small for them.
     *
     * @throws IllegalArgumentException if a border is negative, or they leave no middle
     */
    public Image sliced(int left, int top, int right, int bottom) {
        if ((left | top | right | bottom) < 0 || left >= width - right || top >= height - bottom) {
            throw new IllegalArgumentException(name + ": borders of " + left + ", " + top + ", " + right + " and "
                    + bottom + " must not be negative, and must leave a middle in " + width + "x" + height);
        }
        return new Image(whole, width, height, cut[0], cut[1], left, top, right, bottom);
    }

    /**
     * The image that this was cut from, or itself.
     *
     * @hidden
     */
    public Image whole() {
        return whole;
    }

    /**
     * 0 and 1: its left and top in the whole. 2 to 5: its left, top, right and bottom borders.
     *
     * @hidden
     */
    public int cut(int index) {
        return cut[index];
    }

    /** Says that the host changed the texture's pixels. Without this, the cached picture stays. Any thread. */
    public void changed() {
        version.incrementAndGet();
    }

    /**
     * How often {@link #changed} was called.
     *
     * @hidden
     */
    public int version() {
        return version.get();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /**
     * The host's texture, or 0.
     *
     * @hidden
     */
    public int texture() {
        return texture;
    }

    /** @hidden */
    public boolean bottomUp() {
        return bottomUp;
    }

    /**
     * The file's bytes, read-only; empty for a texture.
     *
     * @hidden
     */
    public ByteBuffer encoded() {
        return ByteBuffer.wrap(encoded).asReadOnlyBuffer();
    }

    @Override
    public String toString() {
        return name;
    }
}
