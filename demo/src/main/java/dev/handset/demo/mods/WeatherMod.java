package dev.handset.demo.mods;

import dev.handset.config.BoolEntry;
import dev.handset.config.FloatEntry;
import dev.handset.config.IntEntry;
import dev.handset.config.ValueEntry;
import dev.handset.declare.Annotated;
import dev.handset.declare.Mod;
import dev.handset.declare.Setting;
import dev.handset.demo.world.Sky;
import dev.handset.demo.world.Weather;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.value.Types;
import dev.handset.value.Vector;

/** Settings by annotations. The fields receive ordinary entries, which can be declared further. */
@Mod(guid = "demo.weather", name = "Sky", author = "Handset")
@SuppressWarnings("NullAway.Init") // registering fills the fields
final class WeatherMod {
    @Setting.Category("Time")
    private final Time time = new Time();

    @Setting.Category("Weather")
    private final Air air = new Air();

    private static final class Time {
        @Setting(value = "Time of day", key = "Hour", description = "Lamps light at dusk")
        @Setting.Slider(min = 0, max = 24, step = 0.25, value = 9.5, unit = " h")
        FloatEntry hour;

        @Setting(value = "Time passes", key = "Passes")
        @Setting.Toggle(false)
        BoolEntry passes;

        @Setting(value = "Length of a day", key = "DayLength")
        @Setting.Slider(min = 10, max = 600, step = 10, value = 120, unit = " s")
        IntEntry dayLength;
    }

    private static final class Air {
        @Setting(value = "Weather", key = "Weather")
        @Setting.Select("CLEAR")
        ValueEntry<Weather> weather;

        @Setting(value = "Visibility", key = "Visibility", description = "Where the fog closes in")
        @Setting.Slider(min = 20, max = 400, step = 10, value = 200, unit = " m")
        IntEntry visibility;
    }

    static void install(Mods mods, Sky sky) {
        WeatherMod mod = new WeatherMod();
        Depot depot = Annotated.register(mods, mod).shortName("Weather").icon("sun");
        depot.describe("Day and night, rain and snow");
        Time time = mod.time;
        Air air = mod.air;
        time.hour.alias("time");
        time.dayLength.dependsOn(time.passes);
        air.weather.alias("weather");
        air.visibility.markAdvanced();
        var wind = depot.config()
                .bind("Weather", "Wind", Types.vector(2), Vector.of(1, 0))
                .describe("Metres a second to the east and south");

        sky.setHour(time.hour.get());
        time.hour.onChange(sky::setHour);
        depot.onUpdate("Apply settings", () -> {
            sky.setDayLength(time.passes.get() ? time.dayLength.get() : 0);
            sky.setWeather(air.weather.get());
            sky.setVisibility(air.visibility.get());
            sky.setWind(wind.get().get(0), wind.get().get(1));
        });
    }
}
