package dev.handset.sync;

import dev.handset.language.Phrase;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Puts {@link Frames} together again, trusting nothing in them. One message may be unfinished at a time; messages of
 * one frame may come between its chunks.
 */
final class Assembler {
    private final int maxMessage;
    private @Nullable Unfinished unfinished;

    private record Header(int deflated, int count, int size, int checksum) {}

    private record Unfinished(Header header, ByteArrayOutputStream body) {}

    Assembler(int maxMessage) {
        this.maxMessage = maxMessage;
    }

    boolean isUnfinished() {
        return unfinished != null;
    }

    /**
     * Returns the message that this frame completes, if any.
     *
     * @throws Violation if the frame is damaged, out of place or past a limit
     */
    byte @Nullable [] accept(byte[] frame) {
        if (frame.length > Link.MAX_FRAME) throw new Violation(Phrase.english("wire.frameTooLarge", Link.MAX_FRAME));
        if (frame.length < Frames.OVERHEAD) throw new Violation(Phrase.english("wire.frameCutShort"));
        ByteBuffer in = ByteBuffer.wrap(frame);
        int end = frame.length - Integer.BYTES;
        if (in.getInt(end) != Frames.checksum(frame, end)) throw new Violation(Phrase.english("wire.frameChecksum"));
        int deflated = in.get();
        int index = in.getChar();
        Header header = new Header(deflated, in.getChar(), in.getInt(), in.getInt());
        check(header, index, end - Frames.HEADER);
        if (header.count == 1) return unpack(header, Arrays.copyOfRange(frame, Frames.HEADER, end));

        Unfinished message = unfinished != null ? unfinished : new Unfinished(header, new ByteArrayOutputStream());
        if (!message.header.equals(header) || index != message.body.size() / Frames.CHUNK) {
            throw new Violation(Phrase.english("wire.chunkOrder"));
        }
        message.body.write(frame, Frames.HEADER, end - Frames.HEADER);
        boolean last = index == header.count - 1;
        unfinished = last ? null : message;
        return last ? unpack(header, message.body.toByteArray()) : null;
    }

    private void check(Header header, int index, int length) {
        if (header.size < 0 || header.size > maxMessage) {
            throw new Violation(Phrase.english("wire.messageTooLarge", maxMessage >> 10));
        }
        boolean sound = (header.deflated == 0 || header.deflated == 1)
                && index < header.count
                && header.count <= header.size / Frames.CHUNK + 1
                && (length == Frames.CHUNK || index == header.count - 1);
        if (!sound) throw new Violation(Phrase.english("wire.header"));
    }

    private static byte[] unpack(Header header, byte[] body) {
        byte[] message = header.deflated == 1 ? inflate(body, header.size) : body;
        if (message.length != header.size || Frames.checksum(message, message.length) != header.checksum) {
            throw new Violation(Phrase.english("wire.messageChecksum"));
        }
        return message;
    }

    /** Never writes past the declared size, whatever the data would inflate to. */
    private static byte[] inflate(byte[] body, int size) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(body);
            byte[] message = new byte[size];
            int filled = 0;
            for (int got = 1; got > 0 && filled < size; filled += got) {
                got = inflater.inflate(message, filled, size - filled);
            }
            if (filled < size || inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                throw new Violation(Phrase.english("wire.inflate"));
            }
            return message;
        } catch (DataFormatException damaged) {
            throw new Violation(Phrase.english("wire.damaged"));
        } finally {
            inflater.end();
        }
    }
}
