package dev.handset.command;

import dev.handset.host.Notice;
import java.util.function.Consumer;

/** Who typed a line, and where the replies go. */
public interface Sender {
    String name();

    /** Shows a reply as plain text. It may have several lines. */
    void reply(Notice notice);

    /** Asked for commands that {@linkplain Command#requires require} one, and for {@link Commands#CONFIGURE}. */
    boolean hasPermission(String permission);

    /** Whether the lines belong in {@link Commands#history}. False suits consoles and other people's chat. */
    default boolean keepsHistory() {
        return true;
    }

    /** The player at this machine, who has every permission. */
    static Sender local(String name, Consumer<? super Notice> replies) {
        return new Sender() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void reply(Notice notice) {
                replies.accept(notice);
            }

            @Override
            public boolean hasPermission(String permission) {
                return true;
            }
        };
    }
}
