package dev.handset.demo.bench;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.system.libffi.LibFFI;

/**
 * Counts a frame's calls of {@code glGet*} and {@code glIs*}, each of which can stall a threaded driver. For that one
 * frame, counters stand in LWJGL's function table. Native code with pointers of its own, as NanoVG is, passes them by.
 */
final class Questions implements AutoCloseable {
    /** Questions take integers and pointers, 12 at most, and on a 64-bit machine to pass on too many does no harm. */
    private static final FFICIF ANY_QUESTION = signature(12);

    private final GLCapabilities capabilities = GL.getCapabilities();

    /** LWJGL's calls with Java arrays take their address from these fields, and the others from its table. */
    private final List<Field> fields = new ArrayList<>();

    /** By the address of the function that each stands for, and the other way round. */
    private final Map<Long, Long> counters = new HashMap<>();

    private final Map<Long, Long> functions = new HashMap<>();
    private int asked;

    Questions() {
        for (Field field : GLCapabilities.class.getFields()) {
            if (!field.getName().startsWith("glGet") && !field.getName().startsWith("glIs")) continue;
            long function = address(field);
            if (function == 0) continue;
            field.setAccessible(true);
            fields.add(field);
            functions.put(counters.computeIfAbsent(function, real -> new Counter(real).address()), function);
        }
    }

    int in(Runnable frame) {
        asked = 0;
        swap(counters);
        try {
            frame.run();
        } finally {
            swap(functions);
        }
        return asked;
    }

    @Override
    public void close() {
        counters.values().forEach(Callback::free);
    }

    private void swap(Map<Long, Long> replacements) {
        PointerBuffer table = capabilities.getAddressBuffer();
        for (int i = 0; i < table.capacity(); i++) table.put(i, replacements.getOrDefault(table.get(i), table.get(i)));
        try {
            for (Field field : fields) {
                field.setLong(capabilities, replacements.getOrDefault(address(field), address(field)));
            }
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("the fields were made accessible", impossible);
        }
    }

    private long address(Field function) {
        try {
            return function.getLong(capabilities);
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(function + " is public", impossible);
        }
    }

    private static FFICIF signature(int arguments) {
        FFIType[] types = new FFIType[arguments];
        Arrays.fill(types, LibFFI.ffi_type_pointer);
        return APIUtil.apiCreateCIF(LibFFI.FFI_DEFAULT_ABI, LibFFI.ffi_type_pointer, types);
    }

    private final class Counter implements CallbackI {
        private final long function;

        Counter(long function) {
            this.function = function;
        }

        @Override
        public FFICIF getCallInterface() {
            return ANY_QUESTION;
        }

        @Override
        public void callback(long result, long arguments) {
            asked++;
            LibFFI.nffi_call(ANY_QUESTION.address(), function, result, arguments);
        }
    }
}
