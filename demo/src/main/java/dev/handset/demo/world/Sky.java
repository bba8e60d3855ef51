package dev.handset.demo.world;

/** The time of day and the weather. */
public final class Sky {
    private static final float CHANGE_PER_SECOND = 1.5f;
    private static final float STRONGEST_WIND = 20;

    private float hour = 9.5f;
    private float dayLength;
    private Weather weather = Weather.CLEAR;
    private float rain;
    private float snow;
    private float windEast = 1;
    private float windSouth;
    private float visibility = 200;

    Sky() {}

    /** From 0 up to 24. */
    public float hour() {
        return hour;
    }

    public void setHour(float hour) {
        this.hour = hour % 24;
    }

    /** Sets the seconds in which a whole day passes; 0 stops the clock. */
    public void setDayLength(float seconds) {
        dayLength = seconds;
    }

    public Weather weather() {
        return weather;
    }

    public void setWeather(Weather weather) {
        this.weather = weather;
    }

    /** From 0 to 1: rain sets in and stops gradually. */
    public float rain() {
        return rain;
    }

    /** From 0 to 1, as {@link #rain}. */
    public float snow() {
        return snow;
    }

    public float windEast() {
        return windEast;
    }

    public float windSouth() {
        return windSouth;
    }

    /** Sets the speeds at which smoke, rain and snow drift, up to that of a gale. */
    public void setWind(float east, float south) {
        windEast = Math.max(-STRONGEST_WIND, Math.min(STRONGEST_WIND, east));
        windSouth = Math.max(-STRONGEST_WIND, Math.min(STRONGEST_WIND, south));
    }

    /** The distance in metres at which fog hides nearly everything in clear weather. */
    public float visibility() {
        return visibility;
    }

    public void setVisibility(float metres) {
        visibility = metres;
    }

    void update(float seconds) {
        if (dayLength > 0) setHour(hour + 24 * seconds / dayLength);
        rain = fade(rain, weather == Weather.RAIN, seconds);
        snow = fade(snow, weather == Weather.SNOW, seconds);
    }

    private static float fade(float amount, boolean rising, float seconds) {
        return Math.max(0, Math.min(1, amount + (rising ? seconds : -seconds) * CHANGE_PER_SECOND));
    }
}
