package dev.handset.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handset.language.Phrase;
import dev.handset.sync.Message.Address;
import dev.handset.sync.Message.Value;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Messages as bytes: a kind, then the fields in order. Numbers are unsigned LEB128; text and lists start with their
 * length. The start of HELLO and all of BYE are the same in every protocol version.
 */
final class Codec {
    private static final int HELLO = 1;
    private static final int BYE = 2;
    private static final int PING = 3;
    private static final int ACCESS = 4;
    private static final int VALUES = 5;
    private static final int FILE = 6;
    private static final int ANSWER = 7;
    private static final int EDIT = 8;
    private static final int LOGIN = 9;
    private static final int RELOAD = 10;

    private Codec() {}

    /** The peer speaks another protocol version, so the rest of its greeting cannot be read. */
    static final class OtherVersion extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OtherVersion(int version) {
            super(Phrase.english("sync.otherProtocol", version, Message.PROTOCOL), null, false, false);
        }
    }

    static byte[] encode(Message message) {
        Writer out = new Writer();
        if (message instanceof Message.Hello hello) {
            out.number(HELLO).number(Message.PROTOCOL).text(hello.name()).text(hello.credential());
            out.number(hello.mods().size());
            hello.mods().forEach(mod -> out.text(mod.guid()).text(mod.version()).text(mod.minimum()));
        } else if (message instanceof Message.Bye bye) {
            out.number(BYE).flag(bye.refusal()).text(bye.cause());
        } else if (message instanceof Message.Access access) {
            out.number(ACCESS).flag(access.mayEdit());
        } else if (message instanceof Message.Values values) {
            out.number(VALUES).flag(values.all()).values(values.values());
        } else if (message instanceof Message.File file) {
            byte[] content = file.content();
            out.number(FILE).text(file.name().guid()).text(file.name().name()).flag(content != null);
            if (content != null) out.bytes(content);
        } else if (message instanceof Message.Answer answer) {
            out.number(ANSWER).flag(answer.granted()).text(answer.text());
        } else if (message instanceof Message.Edit edit) {
            out.number(EDIT).values(edit.values());
        } else if (message instanceof Message.Login login) {
            out.number(LOGIN).text(login.credential());
        } else if (message instanceof Message.Reload reload) {
            out.number(RELOAD).text(reload.guid());
        } else {
            out.number(PING);
        }
        return out.bytes.toByteArray();
    }

    /** Throws nothing but {@link Violation} and {@link OtherVersion}, whatever the bytes. */
    static Message decode(byte[] bytes) {
        Reader in = new Reader(ByteBuffer.wrap(bytes));
        try {
            int kind = in.number();
            Message message = switch (kind) {
                case HELLO -> in.hello();
                case BYE -> new Message.Bye(in.flag(), in.text());
                case PING -> new Message.Ping();
                case ACCESS -> new Message.Access(in.flag());
                case VALUES -> new Message.Values(in.flag(), in.list(in::value));
                case FILE -> in.file();
                case ANSWER -> new Message.Answer(in.flag(), in.text());
                case EDIT -> new Message.Edit(in.list(in::value));
                case LOGIN -> new Message.Login(in.text());
                case RELOAD -> new Message.Reload(in.text());
                default -> throw new Violation(Phrase.english("wire.unknownKind", kind));
            };
            if (in.buffer.hasRemaining()) throw new Violation(Phrase.english("wire.trailing"));
            return message;
        } catch (BufferUnderflowException cut) {
            throw new Violation(Phrase.english("wire.messageCutShort"));
        }
    }

    private static final class Writer {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Writer number(int number) {
            int rest = number;
            for (; rest >= 0x80; rest >>>= 7) bytes.write(rest | 0x80);
            bytes.write(rest);
            return this;
        }

        Writer flag(boolean on) {
            return number(on ? 1 : 0);
        }

        Writer bytes(byte[] content) {
            number(content.length).bytes.writeBytes(content);
            return this;
        }

        Writer text(String text) {
            return bytes(text.getBytes(UTF_8));
        }

        void values(List<Value> values) {
            number(values.size());
            for (Value value : values) {
                Address address = value.address();
                String text = value.text();
                text(address.config())
                        .text(address.section())
                        .text(address.key())
                        .text(value.type());
                flag(text != null);
                if (text != null) text(text);
            }
        }
    }

    private record Reader(ByteBuffer buffer) {
        int number() {
            long number = 0;
            for (int shift = 0; shift < 35; shift += 7) {
                int next = buffer.get();
                number |= (long) (next & 0x7F) << shift;
                if (next >= 0 && number <= Integer.MAX_VALUE) return (int) number;
            }
            throw new Violation(Phrase.english("wire.number"));
        }

        boolean flag() {
            int flag = number();
            if (flag > 1) throw new Violation(Phrase.english("wire.flag"));
            return flag == 1;
        }

        byte[] bytes() {
            int length = number();
            if (length > buffer.remaining()) throw new BufferUnderflowException();
            byte[] content = new byte[length];
            buffer.get(content);
            return content;
        }

        String text() {
            try {
                return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes())).toString();
            } catch (CharacterCodingException damaged) {
                throw new Violation(Phrase.english("wire.notUtf8"));
            }
        }

        <T> List<T> list(Supplier<T> element) {
            int size = number();
            if (size > Limits.MAX_VALUES) throw new Violation(Phrase.english("wire.tooManyItems"));
            List<T> list = new ArrayList<>();
            for (int i = 0; i < size; i++) list.add(element.get());
            return list;
        }

        Value value() {
            return new Value(new Address(text(), text(), text()), text(), flag() ? text() : null);
        }

        Message file() {
            return new Message.File(new Message.FileName(text(), text()), flag() ? bytes() : null);
        }

        Message hello() {
            int version = number();
            if (version != Message.PROTOCOL) throw new OtherVersion(version);
            return new Message.Hello(text(), text(), list(() -> new Message.Mod(text(), text(), text())));
        }
    }
}
