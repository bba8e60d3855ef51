package dev.handset.theme;

import java.util.List;

/** The themes that come with Handset: the dark ones, the default first, and then the light ones. */
final class BuiltInThemes {
    static final List<Theme> ALL = List.of(
            theme("Midnight", "07080c 12141c 1e212d eef0f7 32374a 40465e 7c9cff 9bb3ff"),
            theme("Graphite", "050505 141414 222223 f2f2f0 38383a 47474a ffb340 ffc56e"),
            theme("Pine", "040a08 0e1a16 172922 e8f3ec 284238 335346 5fd6a0 86e3b8"),
            theme("Ember", "0c0605 1c1210 2b1d1a f9ede6 46302a 583d35 ff8a5c ffa582"),
            theme("Orchid", "09060f 181225 251d38 f2ecfc 3c3059 4b3d6e d195ff deb2ff"),
            theme("Lagoon", "03090d 0b1b24 132b38 e6f4f9 214455 2b556a 3fd0e0 72deea"),
            theme("Beacon", "000000 000000 161616 ffffff 3a3a3a 505050 ffe14d fff08f"),
            theme("Daylight", "14161c eef0f5 ffffff 171a23 dce0ea ccd2e0 2f62e9 2450c7"),
            theme("Linen", "2a211a f3ece0 fffcf6 2e251c e8dcc8 dccdb3 b5502a 984020"),
            theme("Matcha", "15211a e9f0e4 fbfdf8 1b2a1f d4e2cd c3d6ba 2f7a4a 25633b"),
            theme("Blossom", "2b1520 fbecef fffbfc 331a25 f2d6dd eac4ce c72f66 a72455"),
            theme("Glacier", "0e2230 e4f0f5 fafdff 10283a cee1eb bbd5e2 0a7499 085e7c"));

    private BuiltInThemes() {}

    /** {@code colors} are in the order of {@link Channel}. */
    private static Theme theme(String name, String colors) {
        return Theme.of(name, "Handset", List.of(colors.split(" ", -1)));
    }
}
