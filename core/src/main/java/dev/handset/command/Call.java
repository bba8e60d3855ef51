package dev.handset.command;

import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One use of a command: its arguments, all valid, and who to answer. It may be kept to answer later. */
public final class Call {
    private final Sender sender;
    private final Command command;
    private final IdentityHashMap<Arg<?>, Object> given = new IdentityHashMap<>();

    @Nullable
    BiConsumer<CompletionStage<?>, Runnable> later;

    /** Set once the command runs. */
    @Nullable
    Voice voice;

    Call(Sender sender, Command command) {
        this.sender = sender;
        this.command = command;
    }

    void put(Arg<?> arg, Object value) {
        given.put(arg, value);
    }

    void forget(Arg<?> arg) {
        given.remove(arg);
    }

    Command command() {
        return command;
    }

    /**
     * The argument as given, or its default.
     *
     * @throws IllegalStateException if it was left out and has no default
     */
    public <T> T get(Arg<T> arg) {
        return find(arg)
                .orElseThrow(() -> new IllegalStateException(
                        "The argument " + arg.name() + " was left out and has no default: read it with find"));
    }

    /** The argument as given, or its default, or nothing. */
    @SuppressWarnings("unchecked") // A value is only ever stored under the handle that parsed it.
    public <T> Optional<T> find(Arg<T> arg) {
        if (!command.args().contains(arg)) {
            throw new IllegalArgumentException("The command " + command.name() + " has no argument " + arg.name());
        }
        return Optional.ofNullable((T) given.get(arg)).or(arg::fallback);
    }

    public Sender sender() {
        return sender;
    }

    /** The text is also a key: if a bundle has it in the player's language, the sender gets that. */
    public void reply(String text) {
        tell(Notice.info(text));
    }

    /** @hidden */
    @SuppressWarnings("exports")
    public void say(Phrase reply) {
        tell(Notice.saying(Notice.Level.INFO, reply));
    }

    /**
     * For a cause that quotes no secret.
     *
     * @hidden
     */
    @SuppressWarnings("exports")
    public void refuse(Phrase cause) {
        tell(Notice.saying(Notice.Level.ERROR, cause));
    }

    /** @hidden */
    public void tell(Notice notice) {
        sender.reply(notice.spokenBy(command.owner.guid()).in(command.language()));
    }

    /** Goes on with {@code then}, on the game's thread, once slow work is done. If that fails, the sender is told. */
    public void after(CompletionStage<?> work, Runnable then) {
        if (later == null) throw new IllegalStateException("The command " + command.name() + " is not running");
        later.accept(work, then);
    }

    /**
     * Says why the command did nothing. Throwing a {@code BadValueException} from the command does the same. The
     * arguments of a {@linkplain Command#secret secret} command are blanked out of the cause.
     */
    public void fail(String cause) {
        if (voice == null) tell(Notice.error(cause));
        else voice.fail(Phrase.message(cause));
    }
}
