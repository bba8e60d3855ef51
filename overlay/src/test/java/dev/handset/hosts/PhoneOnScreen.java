package dev.handset.hosts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * Looks for the phone in screenshots, for scripts/check-install. The arguments are the file in which Xvfb keeps its
 * screen, and the height of a window that is a light blue sky. The phone must not be there until O is pressed.
 */
public final class PhoneOnScreen {
    private static final int TRIES = 300;

    private PhoneOnScreen() {}

    /** Whether the game shows, the size of the dark shape on it, and the count of colours. */
    private record Sight(boolean sky, int width, int height, int colors) {
        boolean isPhone(int windowHeight) {
            double aspect = (double) width / height;
            return height > 0.65 * windowHeight
                    && height < 0.9 * windowHeight
                    && aspect > 0.45
                    && aspect < 0.6
                    && colors > 200;
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path screen = Path.of(arguments[0]);
        int height = Integer.parseInt(arguments[1]);
        for (int i = 0; i < TRIES && !look(screen).sky(); i++) Thread.sleep(100);
        if (!look(screen).sky() || look(screen).isPhone(height)) throw new AssertionError("Before O: " + look(screen));
        new ProcessBuilder("xdotool", "key", "o").inheritIO().start().waitFor();
        for (int i = 0; i < TRIES; i++) {
            Sight sight = look(screen);
            if (sight.isPhone(height)) {
                System.out.println("passed: O draws a phone of " + sight.width() + "x" + sight.height() + " pixels");
                return;
            }
            Thread.sleep(100);
        }
        throw new AssertionError("No phone after O: " + look(screen));
    }

    /** The file is in X's window dump format: a big-endian header, a colour map, and the pixels. */
    private static Sight look(Path screen) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(screen));
        int width = file.getInt(16);
        int height = file.getInt(20);
        int stride = file.getInt(48);
        int start = file.getInt(0) + 12 * file.getInt(76);
        file.order(file.getInt(28) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int[] inRow = new int[height];
        int[] inColumn = new int[width];
        int sky = 0;
        Set<Integer> colors = new HashSet<>();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int rgb = file.getInt(start + y * stride + 4 * x) & 0xFFFFFF;
                int blue = rgb & 0xFF;
                if (blue == 204) sky++;
                if (rgb == 0 || blue == 204) continue;
                colors.add(rgb);
                if (blue > 100) continue;
                inRow[y]++;
                inColumn[x]++;
            }
        }
        return new Sight(sky > 100_000, longLines(inColumn), longLines(inRow), colors.size());
    }

    /** The phone's rows and columns are mostly dark; the small icons on the HUD make no line so. */
    private static int longLines(int[] darkPixels) {
        int count = 0;
        for (int dark : darkPixels) count += dark > 100 ? 1 : 0;
        return count;
    }
}
