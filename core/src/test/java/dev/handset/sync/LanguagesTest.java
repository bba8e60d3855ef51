package dev.handset.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.host.Notice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The server speaks Russian and the player German. Between them it is English, as an older end sends and shows it. */
class LanguagesTest extends WithTwoGames {
    private SyncServer server;
    private SyncClient client;

    @BeforeEach
    void chooseLanguages() {
        host.say("/config set handset Interface Language ru");
        player.say("/config set handset Interface Language de");
        server = Sync.of(host.mods).serve();
        client = Sync.of(player.mods).join("Ada");
    }

    @Test
    void theServersAnswersAreInThePlayersLanguage() {
        Pipe.join(server, client);
        until(client::synced);

        assertThat(player.told()).containsExactly("Mit server-address abgeglichen");
        assertThat(player.say("/speed")).isEqualTo("Speed = 6 [server]");
        assertThat(player.say("/speed 3")).isEqualTo("error: Speed ist vom Server gesperrt (server-address)");
        assertThat(host.say("/sync list")).startsWith("Подключено клиентов: 1, изменения запрещены");
        player.say("/sync login guess");
        until(() -> !player.replies.isEmpty());
        assertThat(player.replied()).isEqualTo("error: Der Server nimmt dieses Token nicht an");
    }

    @Test
    void eachCauseOfARefusalIsTranslatedForThePlayerAlone() {
        Sync.of(host.mods).sharing(hostFarm.version("2.0")).requireVersion("2.0");
        Sync.of(host.mods).sharing(host.mods.depot("test.mill", "Mill")).requireVersion("1.0");
        playerFarm.version("1.5");
        Pipe down = Pipe.join(server, client);
        until(() -> client.refused() && !player.notices.isEmpty());

        String english = "the server needs Farm (test.farm) 2.0 or later, and the client has 1.5;"
                + " the server needs Mill (test.mill) 1.0 or later, and the client lacks it";
        assertThat(down.goodbye()).isEqualTo(english);
        assertThat(client.cause()).isEqualTo("Refused by server-address: " + english);
        assertThat(player.notices)
                .map(Notice::text)
                .containsExactly("Von server-address abgewiesen:"
                        + " der Server braucht Farm (test.farm) 2.0 oder neuer, und der Client hat 1.5;"
                        + " der Server braucht Mill (test.mill) 1.0 oder neuer, und dem Client fehlt die Mod");
    }
}
