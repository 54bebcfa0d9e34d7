package org.sparsistent.bench;

import java.lang.management.ManagementFactory;

/** The CPU time of the calling thread, which other work on the machine disturbs far less than the time of day. */
public final class CpuClock {
    private CpuClock() {}

    /** Seconds since the thread began. */
    public static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
