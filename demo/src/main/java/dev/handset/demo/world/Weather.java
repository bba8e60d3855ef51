package dev.handset.demo.world;

/** What falls from the sky. */
public enum Weather {
    CLEAR,
    RAIN,
    SNOW
}
