package dev.handset.command;

import dev.handset.host.Subscription;
import dev.handset.language.Language;
import dev.handset.loop.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A chat command or a sub-command, declared by chained calls. It answers once it {@link #runs} something. */
public final class Command implements Subscription {
    final Owner owner;
    final @Nullable Command parent;
    final List<String> names = new CopyOnWriteArrayList<>();
    final List<Command> subs = new CopyOnWriteArrayList<>();
    private final Directory directory;
    private final List<Arg<?>> args = new ArrayList<>();
    private final Subscription registration;
    private Supplier<String> description = () -> "";
    String permission = "";
    boolean passThrough;
    boolean hidden;
    boolean secret;

    @Nullable
    Consumer<? super Call> action;

    Command(Directory directory, Owner owner, @Nullable Command parent, String name) {
        this.directory = directory;
        this.owner = owner;
        this.parent = parent;
        owner.checkLoaded();
        alias(name);
        if (parent == null) {
            registration = owner.own(directory.add(this));
        } else {
            parent.subs.add(this);
            registration = () -> parent.subs.remove(this);
        }
    }

    public String name() {
        return names.get(0);
    }

    /** The line that {@code /help} and the completion popup show. */
    public Command describe(String text) {
        Objects.requireNonNull(text, "text");
        return describe(() -> text);
    }

    /** A description that is asked for each time it is shown. */
    public Command describe(Supplier<String> text) {
        description = Objects.requireNonNull(text, "text");
        return this;
    }

    /**
     * Adds another name.
     *
     * @throws IllegalArgumentException if it is not one word, or this mod already uses it here
     */
    public Command alias(String name) {
        Words.checkName("A command's name", name);
        boolean free = parent == null
                ? directory.claim(owner, name)
                : parent.subs.stream().noneMatch(other -> other.isNamed(name));
        if (!free) throw new IllegalArgumentException(owner.name() + " already has a command named " + name);
        names.add(name);
        noteSecrets();
        directory.invalidate();
        return this;
    }

    /**
     * Adds the next argument.
     *
     * @throws IllegalArgumentException if it could never be told from the one before
     */
    public Command arg(Arg<?> arg) {
        Arg<?> last = args.isEmpty() ? null : args.get(args.size() - 1);
        String where = "The argument " + arg.name() + " of " + name();
        if (args.contains(arg)) throw new IllegalArgumentException(where + " is there twice");
        if (last != null && last.extent() != Token.Extent.WORD) {
            throw new IllegalArgumentException(
                    where + " follows " + last.name() + ", which takes the rest of the line");
        }
        if (last != null && last.isOptional() && !arg.isOptional()) {
            throw new IllegalArgumentException(where + " is required but follows the optional " + last.name());
        }
        args.add(arg);
        return this;
    }

    /** Adds a sub-command and returns it. Its name wins over this command's first argument, unless that is quoted. */
    public Command sub(String name) {
        return new Command(directory, owner, this, name);
    }

    /** Only senders with this permission see and run the command and its sub-commands. */
    public Command requires(String permissionName) {
        permission = Objects.requireNonNull(permissionName, "permission");
        return this;
    }

    /** Shares the name: every pass-through command of that name whose arguments fit the line answers it. */
    public Command passThrough() {
        passThrough = true;
        directory.invalidate();
        return this;
    }

    /** Keeps the command from chat, help and completion. Only {@link Commands#invoke} runs it. */
    public Command hidden() {
        hidden = true;
        directory.invalidate();
        return this;
    }

    /**
     * Keeps its lines, and those of its sub-commands, out of the history, the log and error replies, as a password
     * needs. That holds for a line that misses the command by a slip too, and in later runs without this mod.
     */
    public Command secret() {
        secret = true;
        noteSecrets();
        return this;
    }

    /** Sets what the command does. It runs on the game's thread, and only when every argument is valid. */
    public Command runs(Consumer<? super Call> what) {
        action = Objects.requireNonNull(what, "what");
        return this;
    }

    /** Removes the command. */
    @Override
    public void close() {
        registration.close();
    }

    String description() {
        return language().get(description.get());
    }

    Language language() {
        return directory.language.get().spokenBy(owner.guid());
    }

    List<Arg<?>> args() {
        return args;
    }

    boolean isNamed(String word) {
        return names.stream().anyMatch(word::equalsIgnoreCase);
    }

    boolean leadsToSecret() {
        return secret || subs.stream().anyMatch(Command::leadsToSecret);
    }

    private void noteSecrets() {
        if (!leadsToSecret()) return;
        Command root = this;
        while (root.parent != null) root = root.parent;
        directory.secrets.learn(root);
    }

    boolean permits(Sender sender) {
        return permission.isEmpty() || sender.hasPermission(permission);
    }

    boolean answers() {
        return action != null || (!subs.isEmpty() && subs.stream().anyMatch(Command::answers));
    }

    /** Whether help and completion show it to this sender. */
    boolean offeredTo(Sender sender) {
        return !hidden
                && permits(sender)
                && (action != null || !subsOfferedTo(sender).isEmpty());
    }

    List<Command> subsOfferedTo(Sender sender) {
        return subs.stream().filter(sub -> sub.offeredTo(sender)).toList();
    }

    @Nullable
    Command findSub(String word, boolean withHidden) {
        for (Command sub : subs) {
            if (sub.isNamed(word) && sub.answers() && (withHidden || !sub.hidden)) return sub;
        }
        return null;
    }

    /** What may follow the name, such as {@code <kind> [count]} or {@code list|get}. */
    String syntax(Sender sender) {
        String choices = subsOfferedTo(sender).stream().map(Command::name).collect(Collectors.joining("|"));
        if (action == null) return choices;
        String own = syntaxFrom(0);
        if (choices.isEmpty()) return own;
        return own.isEmpty() ? "[" + choices + "]" : choices + "|" + own;
    }

    String syntaxFrom(int firstArg) {
        return args.stream().skip(firstArg).map(arg -> arg.shown(language())).collect(Collectors.joining(" "));
    }
}
