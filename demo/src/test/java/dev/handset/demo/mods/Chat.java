package dev.handset.demo.mods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.command.Sender;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import java.util.ArrayList;
import java.util.List;

/** A player who types lines. */
public final class Chat implements Sender {
    private final List<Notice> replies = new ArrayList<>();

    private Chat() {}

    /** Runs a line that must succeed, and returns the replies. */
    public static List<String> run(Mods mods, String line) {
        List<Notice> replies = attempt(mods, line);
        assertThat(replies).as(line).noneMatch(reply -> reply.level() == Notice.Level.ERROR);
        return replies.stream().map(Notice::text).toList();
    }

    static List<Notice> attempt(Mods mods, String line) {
        Chat chat = new Chat();
        mods.commands().execute(line, chat);
        mods.pump();
        return chat.replies;
    }

    @Override
    public String name() {
        return "Player";
    }

    @Override
    public void reply(Notice notice) {
        replies.add(notice);
    }

    @Override
    public boolean hasPermission(String permission) {
        return true;
    }
}
