package dev.handset.skin;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Command;
import dev.handset.command.Commands;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.host.Notice;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.log.Printable;
import java.nio.file.Path;
import java.util.function.Consumer;

/** {@code /skins}, which does in chat what the phone's page does. */
final class SkinCommand {
    private final Skins skins;
    private final Command command;
    private final Arg<SkinPack> pack;

    private SkinCommand(Skins skins, Depot depot) {
        this.skins = skins;
        this.command = depot.command("skins").describe("help.skins").runs(this::list);
        this.pack = Arg.<SkinPack>lookup("pack", call -> skins.packs(), SkinPack::id)
                .toEndOfLine();
    }

    static void register(Skins skins, Depot depot) {
        SkinCommand command = new SkinCommand(skins, depot);
        command.sub("on", "help.skins.on", pack -> skins.setEnabled(pack, true));
        command.sub("off", "help.skins.off", pack -> skins.setEnabled(pack, false));
        command.sub("top", "help.skins.top", pack -> skins.move(pack, 0));
    }

    private void sub(String name, String description, Consumer<SkinPack> change) {
        command.sub(name)
                .describe(description)
                .requires(Commands.CONFIGURE)
                .arg(pack)
                .runs(call -> {
                    change.accept(call.get(pack));
                    list(call);
                });
    }

    private void list(Call call) {
        if (skins.packs().isEmpty()) call.say(Phrase.of("reply.skins.none"));
        int place = 1;
        for (SkinPack each : skins.packs()) {
            String pack = Printable.line(each.name() + " (" + each.id() + ")");
            Phrase state = Phrase.of(skins.enabled(each) ? "reply.skins.on" : "reply.skins.off");
            call.say(Phrase.join(": ", place++ + ". " + pack, state));
        }
        for (Conflict conflict : skins.conflicts()) call.say(conflict.phrase().asLine());
        for (Problem problem : skins.problems()) {
            Path folder = problem.file().getParent();
            boolean inPack = problem.file().endsWith(PackFile.NAME);
            String text = (folder != null && inPack ? FileNames.of(folder) + "/" : "") + problem;
            call.tell(Notice.warning(Printable.line(text)));
        }
    }
}
