package dev.handset.config;

/** The control that a mod would like for an entry. */
public enum Control {
    /** Whatever suits the type. */
    AUTO,
    /** A number between a minus and a plus, which call {@link Entry#adjust}. */
    STEPPER,
    /** One option at a time, between two arrows. */
    CYCLE,
    /** A switch that left turns off and right turns on. */
    DIRECTIONAL
}
