package dev.handset.hosts;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** For a test that types on the display, or counts on Mesa and on the font that scripts/test installs. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(named = "XAUTHORITY", matches = ".*xvfb-run.*", disabledReason = "needs xvfb-run")
@interface OnVirtualDisplay {}
