package dev.handset.sync;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.Deflater;

/**
 * Cuts a message into frames: {@code u8 deflated, u16 index, u16 count, u32 size, u32 checksum, chunk, u32 checksum}.
 * Size and first checksum are the whole message's, before compression; the last checksum is the frame's. This layout
 * is the same in every protocol version, so that a refusal can always be read.
 */
final class Frames {
    static final int HEADER = 13;
    static final int OVERHEAD = HEADER + Integer.BYTES;
    static final int CHUNK = Link.MAX_FRAME - OVERHEAD;
    private static final int DEFLATE_FROM = 512;

    private Frames() {}

    static List<byte[]> of(Message message) {
        return cut(Codec.encode(message));
    }

    static List<byte[]> cut(byte[] message) {
        byte[] packed = message.length < DEFLATE_FROM ? message : deflate(message);
        boolean deflated = packed.length < message.length;
        byte[] body = deflated ? packed : message;
        int count = Math.max(1, (body.length + CHUNK - 1) / CHUNK);
        int checksum = checksum(message, message.length);
        List<byte[]> frames = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            int length = Math.min(CHUNK, body.length - index * CHUNK);
            ByteBuffer frame = ByteBuffer.allocate(OVERHEAD + length);
            frame.put((byte) (deflated ? 1 : 0)).putShort((short) index).putShort((short) count);
            frame.putInt(message.length).putInt(checksum).put(body, index * CHUNK, length);
            frames.add(frame.putInt(checksum(frame.array(), HEADER + length)).array());
        }
        return frames;
    }

    static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static byte[] deflate(byte[] message) {
        Deflater deflater = new Deflater();
        try {
            deflater.setInput(message);
            deflater.finish();
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            byte[] block = new byte[8192];
            while (!deflater.finished()) packed.write(block, 0, deflater.deflate(block));
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
