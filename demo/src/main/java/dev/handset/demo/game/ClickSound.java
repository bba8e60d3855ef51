package dev.handset.demo.game;

import java.io.File;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.stream.Stream;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.system.Platform;

/** A short click, synthesised and played with OpenAL. Where there is no sound device it does nothing. */
public final class ClickSound implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger("dev.handset.demo");
    private static final int RATE = 44_100;
    private static final double SECONDS = 0.04;
    private static final double HERTZ = 1_500;

    private long device;
    private long context;
    private int source;

    public ClickSound() {
        try {
            if (mayHaveDevice()) open();
        } catch (LinkageError | IllegalStateException unavailable) {
            LOG.log(Level.DEBUG, "No sound", unavailable);
        }
    }

    /** Whether a device was found. */
    public boolean audible() {
        return source != 0;
    }

    /** Starts the click and returns at once. */
    public void play() {
        if (audible()) AL10.alSourcePlay(source);
    }

    @Override
    public void close() {
        if (context != 0) {
            ALC10.alcMakeContextCurrent(0);
            ALC10.alcDestroyContext(context);
        }
        if (device != 0) ALC10.alcCloseDevice(device);
        source = 0;
        context = 0;
        device = 0;
    }

    /** A sine that dies away within a few milliseconds. */
    private static short[] samples() {
        short[] samples = new short[(int) (RATE * SECONDS)];
        for (int i = 0; i < samples.length; i++) {
            double time = (double) i / RATE;
            samples[i] = (short) (Math.sin(2 * Math.PI * HERTZ * time) * Math.exp(-time * 180) * 9_000);
        }
        return samples;
    }

    /** On Linux, merely looking for a device that is not there makes ALSA fill standard error. */
    private static boolean mayHaveDevice() {
        if (Platform.get() != Platform.LINUX) return true;
        if (System.getenv("PULSE_SERVER") != null || System.getenv("ALSOFT_DRIVERS") != null) return true;
        String runtime = System.getenv("XDG_RUNTIME_DIR");
        if (runtime != null
                && Stream.of("pulse/native", "pipewire-0").anyMatch(name -> new File(runtime, name).exists())) {
            return true;
        }
        String[] outputs = new File("/dev/snd").list((folder, name) -> name.matches("pcm.*p"));
        return outputs != null && outputs.length > 0;
    }

    private void open() {
        device = ALC10.alcOpenDevice((ByteBuffer) null);
        if (device == 0) return;
        context = ALC10.alcCreateContext(device, (IntBuffer) null);
        if (context == 0 || !ALC10.alcMakeContextCurrent(context)) return;
        AL.createCapabilities(ALC.createCapabilities(device));
        int buffer = AL10.alGenBuffers();
        AL10.alBufferData(buffer, AL10.AL_FORMAT_MONO16, samples(), RATE);
        source = AL10.alGenSources();
        AL10.alSourcei(source, AL10.AL_BUFFER, buffer);
    }
}
