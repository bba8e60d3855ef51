package dev.handset.demo.bench;

import dev.handset.demo.DemoFailure;
import dev.handset.demo.game.Window;
import java.util.Set;
import org.lwjgl.opengl.GL32C;

/** Measures on the driver that this process has, and leaves the other to a child. */
public final class Drivers {
    private Drivers() {}

    /**
     * @param seconds how long each scenario is measured on each driver
     * @param main the class that takes the command {@code bench}
     */
    public static Report run(Driver driver, Set<Scenario> scenarios, double seconds, Class<?> main) {
        Report report = new Report();
        boolean mesa;
        try (Window window = Window.open("Handset bench", 320, 200)) {
            String renderer = String.valueOf(GL32C.glGetString(GL32C.GL_RENDERER));
            mesa = String.valueOf(GL32C.glGetString(GL32C.GL_VERSION)).contains("Mesa");
            if (renderer.equals("NOOP")) {
                if (driver != Driver.NOOP) throw new DemoFailure("unset GALLIUM_NOOP, or give --driver noop");
                report.setNoop(new Bench(seconds, null).run(window, scenarios).json(renderer));
                return report;
            }
            if (driver != Driver.NOOP) {
                PixelCheck check = new PixelCheck();
                report.setReal(new Bench(seconds, check).run(window, scenarios).json(renderer), check.pictures);
            } else if (!mesa || NoopChild.isAskedFor()) {
                // This also keeps a child whose driver ignores the variable from starting another.
                throw new DemoFailure(renderer + " has no GALLIUM_NOOP; only Mesa's Gallium drivers do");
            }
        }
        if (driver == Driver.REAL || !mesa) return report;
        try {
            report.setNoop(NoopChild.run(main, scenarios, seconds));
        } catch (DemoFailure failure) {
            if (driver == Driver.NOOP) throw failure;
            report.setNoopError(String.valueOf(failure.getMessage()));
        }
        return report;
    }
}
