package dev.handset.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class DecoderTest {
    private static final int LIMIT = 1 << 20;

    @Provide
    Arbitrary<Message> messages() {
        Arbitrary<String> text = Arbitraries.of("", "a", "Speed", "村 🐑\n[x]", "long ".repeat(200));
        Arbitrary<Boolean> flag = Arbitraries.of(true, false);
        Arbitrary<List<Message.Value>> values = Combinators.combine(text, text, text, text, text.injectNull(0.2))
                .as((a, b, c, type, value) -> new Message.Value(new Message.Address(a, b, c), type, value))
                .list()
                .ofMaxSize(5);
        Arbitrary<List<Message.Mod>> mods = Combinators.combine(text, text, text)
                .as(Message.Mod::new)
                .list()
                .ofMaxSize(3);
        return Arbitraries.oneOf(List.of(
                Combinators.combine(text, text, mods).as(Message.Hello::new),
                Combinators.combine(flag, text).as(Message.Bye::new),
                Combinators.combine(flag, values).as(Message.Values::new),
                Combinators.combine(flag, text).as(Message.Answer::new),
                flag.map(Message.Access::new),
                values.map(Message.Edit::new),
                text.map(Message.Login::new),
                text.map(Message.Reload::new),
                Arbitraries.just(new Message.Ping())));
    }

    /** Noise does not compress, so it takes several frames; the zeros make some of it compress after all. */
    @Provide
    Arbitrary<byte[]> bodies() {
        Arbitrary<Integer> noise = Arbitraries.of(0, 1, 600, Frames.CHUNK - 1, Frames.CHUNK, Frames.CHUNK + 1, 100_000);
        return Combinators.combine(noise, Arbitraries.of(0, 5_000))
                .as((size, zeros) -> Arrays.copyOf(noise(size), size + zeros));
    }

    private static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    private static byte[] assemble(List<byte[]> frames) {
        Assembler assembler = new Assembler(LIMIT);
        byte[] message = null;
        for (byte[] frame : frames) message = assembler.accept(frame);
        return message;
    }

    /** Mends the frame's own checksum, so that the checks behind it are reached. */
    private static byte[] resealed(byte[] frame) {
        int end = frame.length - Integer.BYTES;
        return ByteBuffer.wrap(frame).putInt(end, Frames.checksum(frame, end)).array();
    }

    @Property(seed = "21", tries = 300)
    void everyMessageComesBackEqual(@ForAll("messages") Message message) {
        assertThat(Codec.decode(assemble(Frames.of(message)))).isEqualTo(message);
    }

    @Property(seed = "22")
    void largeMessagesComeBackFromFramesWithinTheLimit(@ForAll("bodies") byte[] body) {
        List<byte[]> frames = Frames.cut(body);

        assertThat(frames).allMatch(frame -> frame.length <= Link.MAX_FRAME);
        assertThat(Arrays.equals(assemble(frames), body)).isTrue();
    }

    @Property(seed = "23", tries = 200)
    void aCutFrameIsRefused(@ForAll("bodies") byte[] body, @ForAll @IntRange(max = 1 << 20) int where) {
        List<byte[]> frames = Frames.cut(body);
        int victim = where % frames.size();
        frames.set(victim, Arrays.copyOf(frames.get(victim), where % frames.get(victim).length));

        assertThatThrownBy(() -> assemble(frames)).isInstanceOf(Violation.class);
    }

    @Property(seed = "24", tries = 200)
    void anAlteredFrameIsRefused(
            @ForAll("bodies") byte[] body,
            @ForAll @IntRange(max = 1 << 20) int where,
            @ForAll @IntRange(min = 1, max = 255) int flip) {
        List<byte[]> frames = Frames.cut(body);
        byte[] victim = frames.get(where % frames.size());
        victim[where % victim.length] ^= (byte) flip;

        assertThatThrownBy(() -> assemble(frames)).isInstanceOf(Violation.class);
    }

    @Property(seed = "25", tries = 300)
    void anAlteredFrameWithAMendedChecksumNeverGivesOtherBytes(
            @ForAll("bodies") byte[] body,
            @ForAll @IntRange(max = 40) int where,
            @ForAll @IntRange(min = 1, max = 255) int flip) {
        List<byte[]> frames = Frames.cut(body);
        byte[] victim = frames.get(flip % frames.size());
        victim[where % victim.length] ^= (byte) flip;
        resealed(victim);

        Throwable refusal = catchThrowable(() -> {
            byte[] result = assemble(frames);
            assertThat(result == null || Arrays.equals(result, body)).isTrue();
        });

        if (refusal != null) assertThat(refusal).isInstanceOf(Violation.class);
    }

    @Property(seed = "26", tries = 300)
    void aCutMessageIsRefused(@ForAll("messages") Message message, @ForAll @IntRange(max = 1 << 16) int where) {
        byte[] bytes = Codec.encode(message);

        assertThatThrownBy(() -> Codec.decode(Arrays.copyOf(bytes, where % bytes.length)))
                .isInstanceOf(Violation.class);
    }

    @Property(seed = "27", tries = 1000)
    void anAlteredMessageIsReadOrRefusedButNeverCrashes(
            @ForAll("messages") Message message, @ForAll @IntRange(max = 60) int where, @ForAll byte value) {
        byte[] bytes = Codec.encode(message);
        bytes[where % bytes.length] = value;

        Throwable refusal = catchThrowable(() -> Codec.decode(bytes));

        if (refusal != null) assertThat(refusal).isInstanceOfAny(Violation.class, Codec.OtherVersion.class);
    }

    @Example
    void lostAndRepeatedChunksAreRefusedButAPingMayComeBetween() {
        List<byte[]> frames = Frames.cut(noise(100_000));
        List<byte[]> withPing = new ArrayList<>(frames);
        withPing.add(1, Frames.of(new Message.Ping()).get(0));

        assertThat(assemble(withPing)).hasSize(100_000);
        assertThatThrownBy(() -> assemble(List.of(frames.get(0), frames.get(2))))
                .hasMessage("a chunk is out of order");
        assertThatThrownBy(() -> assemble(List.of(frames.get(0), frames.get(0))))
                .hasMessage("a chunk is out of order");
    }

    @Example
    void aSmallFrameCannotInflatePastTheLimitWhateverItDeclares() {
        byte[] frame = Frames.cut(new byte[8 * LIMIT]).get(0);
        assertThatThrownBy(() -> assemble(List.of(frame))).hasMessage("a message is larger than 1024 KiB");

        ByteBuffer.wrap(frame).putInt(5, LIMIT);

        assertThatThrownBy(() -> assemble(List.of(resealed(frame))))
                .hasMessage("a message does not inflate to its declared size");
    }
}
