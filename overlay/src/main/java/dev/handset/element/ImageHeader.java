package dev.handset.element;

import java.nio.ByteBuffer;

/** The size of a PNG or JPEG, read without a decoder: layout needs it where there is no native code. */
record ImageHeader(int width, int height) {
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PNG_SIZE_END = 24;

    /** It comes before each of a JPEG's markers, any number of times. */
    private static final byte FILL = (byte) 0xFF;

    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int BASELINE = 0xC0;
    private static final int PROGRESSIVE = 0xC2;

    /** In a JPEG's header, it turns the markers that mean nothing there into fill, since stb_image refuses them. */
    static ImageHeader readAndMend(String name, byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        if (file.length >= Long.BYTES && bytes.getLong(0) == PNG_SIGNATURE) {
            if (file.length < PNG_SIZE_END) throw new IllegalArgumentException(name + ": the PNG file is cut off");
            return new ImageHeader(bytes.getInt(16), bytes.getInt(20));
        }
        int at = 0;
        while (at < file.length && file[at] == FILL) at++;
        if (at > 0 && at < file.length && (file[at] & 0xFF) == START_OF_IMAGE) return jpeg(name, bytes, at + 1);
        throw new IllegalArgumentException(name + ": not a PNG or JPEG file");
    }

    /** Segments are passed by their lengths, as an EXIF thumbnail in one has markers and a size of its own. */
    private static ImageHeader jpeg(String name, ByteBuffer bytes, int start) {
        int at = start;
        // The shortest that can follow is a marker, a length, a precision and the size.
        while (at <= bytes.limit() - 9) {
            int marker = bytes.get(at + 1) & 0xFF;
            if (bytes.get(at) != FILL || marker == 0xFF || marker == 0) {
                at++;
            } else if (marker >= BASELINE && marker <= PROGRESSIVE) {
                return new ImageHeader(bytes.getChar(at + 7), bytes.getChar(at + 5));
            } else if (isOtherCoding(marker)) {
                throw new IllegalArgumentException(name
                        + ": a lossless, hierarchical or arithmetic JPEG; save it as a baseline or progressive one");
            } else if (marker == START_OF_SCAN || marker == END_OF_IMAGE) {
                throw new IllegalArgumentException(name + ": the JPEG file is damaged: it gives no size");
            } else if (hasNoLength(marker)) {
                bytes.put(++at, FILL);
            } else {
                at += 2 + bytes.getChar(at + 2);
            }
        }
        throw new IllegalArgumentException(name + ": the JPEG file is cut off");
    }

    /** C4, C8 and CC lie among the frames' markers, but begin none. */
    private static boolean isOtherCoding(int marker) {
        return marker > PROGRESSIVE && marker <= 0xCF && marker % 4 != 0;
    }

    /** TEM, the restarts, and a second start of the image. */
    private static boolean hasNoLength(int marker) {
        return marker == 0x01 || (marker >= 0xD0 && marker <= START_OF_IMAGE);
    }
}
