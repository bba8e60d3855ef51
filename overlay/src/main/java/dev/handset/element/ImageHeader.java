package dev.handset.element;

import java.nio.ByteBuffer;

/** The size of a PNG or JPEG, read without a decoder: layout needs it where there is no native code. */
record ImageHeader(int width, int height) {
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int JPEG_START = 0xFFD8;

    static ImageHeader read(String name, byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        if (file.length >= 24 && bytes.getLong(0) == PNG_SIGNATURE) {
            return new ImageHeader(bytes.getInt(16), bytes.getInt(20));
        }
        if (file.length >= 2 && bytes.getChar(0) == JPEG_START) {
            for (int at = 2; at + 9 <= file.length; at += 2 + bytes.getChar(at + 2)) {
                int marker = bytes.getChar(at);
                boolean startOfFrame = marker >= 0xFFC0 && marker <= 0xFFC2;
                if (startOfFrame) return new ImageHeader(bytes.getChar(at + 7), bytes.getChar(at + 5));
            }
        }
        throw new IllegalArgumentException(name + ": not a PNG or JPEG file");
    }
}
