package dev.handset.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.depot.Depot;
import dev.handset.depot.WithGame;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DispatchTest extends WithGame {
    private static Command answering(Depot owner, String name) {
        return owner.command(name).runs(call -> call.reply(owner.name()));
    }

    private boolean isChat(String line) {
        return !mods.commands().execute(line, game.player);
    }

    @Test
    void linesThatAreNotCommandsAreLeftToTheHost() {
        answering(depot.prefix("!"), "roll");

        assertThat(game.say("!roll")).isEqualTo("Farm");
        assertThat(game.say("!rol")).isEqualTo("error: Unknown command !rol. Did you mean !roll?");
        assertThat(game.say("/roll")).endsWith("Did you mean !roll?");
        for (String chat : new String[] {"", "  ", "roll", "hello /help", "!!! wow", "\"/help\""}) {
            assertThat(isChat(chat)).as(chat).isTrue();
        }
    }

    @Test
    void anUnknownSlashCommandIsAnErrorUnlessTheHostHasItsOwn() {
        assertThat(game.say("/gamemode 1")).isEqualTo("error: Unknown command /gamemode. /help lists them all");

        mods.commands().leaveUnknownToHost(true);

        assertThat(isChat("/gamemode 1")).isTrue();
        assertThat(game.suggest("/gamemode 1").error()).isEmpty();
    }

    @Test
    void aClashIsSettledByShortNameAndEndsWhenOneModGoes() {
        Depot market = mods.depot("test.market", "Market").shortName("Big Shop");
        answering(market, "list");
        answering(depot, "list");

        assertThat(game.say("/list")).isEqualTo("error: Several mods have /list: use /farm:list or /big-shop:list");
        assertThat(game.say("/FARM:list")).isEqualTo("Farm");
        assertThat(game.say("/big-shop:list")).isEqualTo("Market");
        assertThat(game.complete("/li")).containsExactly("/big-shop:list", "/farm:list");

        market.unload();
        assertThat(game.say("/list")).isEqualTo("Farm");
    }

    @Test
    void modsWithOneShortNameAreToldApartByGuid() {
        answering(mods.depot("other.farm", "Second").shortName("Farm"), "list");
        answering(depot, "list");

        assertThat(game.say("/list")).endsWith("use /other.farm:list or /test.farm:list");
        assertThat(game.say("/other.farm:list")).isEqualTo("Second");
    }

    @Test
    void noModCanTakeABuiltInCommandAway() {
        answering(depot, "help");

        assertThat(game.say("/help")).contains("/config").contains("/farm:help");
        assertThat(game.say("/farm:help")).isEqualTo("Farm");
    }

    @Test
    void everyPassThroughCommandThatFitsAnswers() {
        answering(depot, "help").passThrough();
        answering(mods.depot("test.market", "Market"), "help").passThrough();

        assertThat(game.say("/help")).startsWith("/config").endsWith("\nFarm\nMarket");
        assertThat(game.say("/help undo")).startsWith("/undo").doesNotContain("Farm");
    }

    @Test
    void anotherNameWorksWithAndWithoutArguments() {
        Arg<Integer> count = Arg.integer("count").orElse(1);
        Command sow = depot.command("sow").alias("s").arg(count).runs(call -> call.reply("" + call.get(count)));
        sow.sub("all").alias("a").runs(call -> call.reply("all"));

        assertThat(game.say("/s")).isEqualTo("1");
        assertThat(game.say("/s 4")).isEqualTo("4");
        assertThat(game.say("/s a")).isEqualTo("all");
    }

    @Test
    void subCommandsAreListedWhenMissingAndGuessedWhenMistyped() {
        Command field = depot.command("field");
        field.sub("plough").runs(call -> call.reply("ploughed"));
        field.sub("water").runs(call -> call.reply("watered"));

        assertThat(game.say("/field WATER")).isEqualTo("watered");
        assertThat(game.say("/field")).isEqualTo("error: /field needs plough or water");
        assertThat(game.say("/field watre")).endsWith("got \"watre\". Did you mean water?");
    }

    @Test
    void aHiddenCommandRunsOnlyFromCode() {
        answering(depot, "debug").hidden();

        assertThat(game.say("/debug")).startsWith("error: Unknown command");
        assertThat(game.say("/help")).doesNotContain("debug");
        assertThat(game.complete("/deb")).isEmpty();

        game.replies.clear();
        assertThat(mods.commands().invoke("/debug", game.player)).isTrue();
        assertThat(game.replied()).isEqualTo("Farm");
    }

    @Test
    void aPermissionGuardsRunningHelpAndCompletion() {
        depot.command("burn").requires("farm.admin").sub("barn").runs(call -> call.reply("burnt"));
        Sender stranger = game.visitor();

        assertThat(game.say("/burn barn", stranger)).isEqualTo("error: /burn needs the permission farm.admin");
        assertThat(game.say("/help", stranger)).doesNotContain("burn");
        assertThat(game.say("/help burn", stranger)).startsWith("error: ");
        assertThat(mods.commands().suggest("/bu", 3, stranger).completions()).isEmpty();
        assertThat(game.say("/burn barn", game.visitor("farm.admin"))).isEqualTo("burnt");
    }

    @Test
    void aCommandThatThrowsIsAnErrorReply() {
        depot.command("crash").runs(call -> {
            throw new StackOverflowError("deep");
        });

        assertThat(game.say("/crash")).isEqualTo("error: /crash failed: StackOverflowError: deep");
    }

    @Test
    void slowWorkIsAnsweredWhenItIsDoneOrHasFailed() {
        List<CompletableFuture<Void>> work = List.of(new CompletableFuture<>(), new CompletableFuture<>());
        Arg<Integer> which = Arg.integer("which");
        depot.command("dig").arg(which).runs(call -> call.after(work.get(call.get(which)), () -> call.reply("dug")));
        assertThat(game.say("/dig 0") + game.say("/dig 1")).isEmpty();
        assertThat(mods.commands().busy()).isTrue();

        work.get(0).complete(null);
        work.get(1).completeExceptionally(new IOException("rock"));
        mods.pump();

        assertThat(game.replied()).isEqualTo("dug\nerror: /dig failed: IOException: rock");
        assertThat(mods.commands().busy()).isFalse();
    }

    @Test
    void aLineOverTheLimitIsRefused() {
        Arg<String> text = Arg.rest("text");
        depot.command("echo").arg(text).runs(call -> call.reply("taken"));
        String longest = "/echo " + "🐑".repeat(Commands.MAX_LINE - 6);

        assertThat(game.say(longest)).isEqualTo("taken");
        assertThat(game.say(longest + "x")).isEqualTo("error: The line is longer than the limit of 4,096 characters");
        assertThat(game.suggest(longest + "x").errorStart()).isEqualTo(longest.length());
    }

    @Test
    void helpExplainsACommandsArguments() {
        depot.command("sow")
                .describe("Plants seeds")
                .arg(Arg.choice("crop", "rye", "oats"))
                .arg(Arg.integer("count", 1, 50).orElse(1).describe("Per field"))
                .runs(call -> {});

        assertThat(game.say("/help")).contains("/sow <crop> [count] - Plants seeds");
        assertThat(game.say("/help /sow").lines())
                .containsExactly(
                        "/sow <crop> [count] - Plants seeds",
                        "  crop: one of rye, oats",
                        "  count: a whole number from 1 to 50, by default 1. Per field");
        assertThat(game.say("/help sov")).endsWith("Did you mean sow?");
    }

    @Test
    void historySurvivesARestartWithoutRepeatsOrSecrets() {
        depot.command("login").secret().arg(Arg.text("password")).runs(call -> {});
        for (String line : new String[] {"/help", "héllo\n村", "/login hunter2", "/login a b", "/help"}) {
            mods.commands().execute(line, game.player);
        }

        restartGame();

        assertThat(mods.commands().history()).containsExactly("héllo 村", "/help");
    }

    @Test
    void historyKeepsTheLast200LinesOfAFileFromAnyEditor() throws IOException {
        stopGame();
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < 300; i++) lines.append("line ").append(i).append("\r\n\r\n");
        Files.writeString(folder.resolve("handset-history.txt"), lines, UTF_16);

        startGame();

        assertThat(mods.commands().history())
                .hasSize(200)
                .startsWith("line 100")
                .endsWith("line 299");
    }
}
