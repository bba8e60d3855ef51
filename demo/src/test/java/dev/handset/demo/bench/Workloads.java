package dev.handset.demo.bench;

import dev.handset.command.Arg;
import dev.handset.command.Sender;
import dev.handset.config.Config;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import java.util.List;
import java.util.Random;

/** Seeded mod packs of any size, with names and descriptions made of words that recur. */
final class Workloads {
    static final Sender PLAYER = Sender.local("Player", reply -> {});

    private static final List<String> WORDS =
            List.of(("speed damage spawn range sound volume light shadow enemy player "
                            + "health armour jump sprint camera weather market village harvest stamina chance radius delay "
                            + "colour scale limit quest reward arrow shield")
                    .split(" "));

    private Workloads() {}

    /** Binds {@code entries} settings, {@code perMod} to a file and ten to a section. */
    static void settings(Mods mods, int entries, int perMod) {
        Random random = new Random(1);
        for (int mod = 0; mod < entries / perMod; mod++) {
            Config config = mods.depot("pack.mod" + mod, "Mod " + mod).config();
            for (int i = 0; i < perMod; i++) {
                String section = "Section " + i / 10;
                String key = words(random, 2) + " " + i;
                String description = words(random, 12);
                switch (i % 3) {
                    case 0 -> config.bind(section, key, 3f).range(0f, 10f).describe(description);
                    case 1 -> config.bind(section, key, true).describe(description);
                    default -> config.bind(section, key, "text").describe(description);
                }
            }
        }
    }

    /** 1,000 commands in 50 mods, among them {@code /spawn0 <kind> [count]}. */
    static void commands(Mods mods) {
        Random random = new Random(1);
        Arg<String> kind = Arg.choice("kind", WORDS.toArray(String[]::new));
        Arg<Integer> count = Arg.integer("count", 1, 50).orElse(1);
        for (int mod = 0, next = 0; mod < 50; mod++) {
            Depot depot = mods.depot("commands.mod" + mod, "Mod " + mod);
            for (int i = 0; i < 20; i++, next++) {
                depot.command(WORDS.get(next % WORDS.size()) + next / WORDS.size())
                        .describe(words(random, 6))
                        .arg(kind)
                        .arg(count)
                        .runs(call -> {});
            }
        }
    }

    private static String words(Random random, int count) {
        return String.join(
                " ", random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).toList());
    }
}
