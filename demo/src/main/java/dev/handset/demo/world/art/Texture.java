package dev.handset.demo.world.art;

import dev.handset.value.BadValueException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** A PNG picture that repeats every two metres. Its pixels are decoded by whoever draws it. */
public final class Texture {
    /** Leaves a surface in its plain colour. */
    public static final Texture NONE = new Texture(new byte[0]);

    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int HEADER_BYTES = 24;
    private static final int MAX_SIDE = 1024;

    private final byte[] png;

    private Texture(byte[] png) {
        this.png = png;
    }

    /** @throws BadValueException unless the bytes start as a PNG of at most 1024 by 1024 pixels does */
    public static Texture png(byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER_BYTES || header.getLong(0) != SIGNATURE) {
            throw new BadValueException("not a PNG file");
        }
        long width = Integer.toUnsignedLong(header.getInt(16));
        long height = Integer.toUnsignedLong(header.getInt(20));
        if (Math.max(width, height) > MAX_SIDE) {
            throw new BadValueException(width + " by " + height + " pixels, but the limit is " + MAX_SIDE + " a side");
        }
        return new Texture(bytes.clone());
    }

    /** Reads a PNG that lies beside a class. */
    public static Texture resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            if (in == null) throw new IllegalArgumentException("no resource " + name + " beside " + owner);
            return png(in.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public ByteBuffer bytes() {
        return ByteBuffer.wrap(png).asReadOnlyBuffer();
    }
}
