package dev.handset.inspector;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.LongSupplier;

/** The JVM's count of a thread's allocation. */
final class Allocation {
    private Allocation() {}

    /** Empty in a runtime that was built without {@code jdk.management}. */
    static Optional<LongSupplier> counter() {
        try {
            if (ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                    && threads.isThreadAllocatedMemorySupported()
                    && threads.isThreadAllocatedMemoryEnabled()) {
                return Optional.of(threads::getCurrentThreadAllocatedBytes);
            }
            return Optional.empty();
        } catch (LinkageError absent) {
            return Optional.empty();
        }
    }
}
