package org.sparsistent.run;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** The threads that a computation may use and the monitor that watches it. No result depends on either. */
public final class Execution {
    private final int threads;
    private final Semaphore spareThreads;
    private final Executor executor;
    private final Monitor monitor;
    private final Phase phase;

    private record Phase(double start, double width, String name) {}

    private Execution(int threads, Semaphore spareThreads, Executor executor, Monitor monitor, Phase phase) {
        this.threads = threads;
        this.spareThreads = spareThreads;
        this.executor = executor;
        this.monitor = monitor;
        this.phase = phase;
    }

    /** One thread per processor, unwatched. Threads are started as needed and have ended when a call returns. */
    public static Execution withDefaults() {
        return new Execution(1, null, null, new Monitor() {}, new Phase(0, 1, ""))
                .withThreads(Runtime.getRuntime().availableProcessors());
    }

    /** Limits the threads at work, the calling one included. */
    public Execution withThreads(int count) {
        if (count < 1) {
            throw new InvalidInputException("The number of threads must be at least 1, but is " + count + ".");
        }
        return new Execution(count, new Semaphore(count - 1), executor, monitor, phase);
    }

    /** Borrows the extra threads from a pool. The calling thread works too, so a full pool delays nothing. */
    public Execution withExecutor(Executor pool) {
        return new Execution(threads, spareThreads, Objects.requireNonNull(pool), monitor, phase);
    }

    /** Reports to a monitor, which can also cancel. */
    public Execution withMonitor(Monitor watcher) {
        return new Execution(threads, spareThreads, executor, Objects.requireNonNull(watcher), phase);
    }

    /** The most threads at work at once. */
    public int threads() {
        return threads;
    }

    /** Begins a named phase that covers the given share of this one's progress. */
    public Execution phase(double from, double to, String name) {
        Phase part = new Phase(phase.start + from * phase.width, (to - from) * phase.width, name);
        Execution inner = new Execution(threads, spareThreads, executor, monitor, part);
        inner.progress(0);
        return inner;
    }

    /** The same threads and cancellation, for work whose progress its caller reports. */
    public Execution withoutProgress() {
        return new Execution(threads, spareThreads, executor, monitor, new Phase(phase.start, 0, phase.name));
    }

    /** Reports the share of this phase that is done, and checks for cancellation. */
    public void progress(double fraction) {
        checkCancelled();
        if (phase.width > 0) {
            monitor.progress(phase.start + Math.max(0, Math.min(1, fraction)) * phase.width, phase.name);
        }
    }

    /** Tells the monitor what should not wait for the result. */
    public void notice(String text) {
        monitor.notice(text);
    }

    /** Offers the monitor a line for its debug log, behind the name of this phase. */
    public void debug(Supplier<String> line) {
        monitor.debug(phase.name.isEmpty() ? line : () -> phase.name + ": " + line.get());
    }

    /** Throws {@link CancellationException} if the monitor asks for it or the calling thread is interrupted. */
    public void checkCancelled() {
        if (monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /**
     * Runs {@code task} for 0 to {@code count - 1}, handed out in that order, on the threads that are free. Calls may
     * nest. After a failure no further task starts, and the failure of the lowest index is thrown once all have ended.
     */
    public void forEach(int count, IntConsumer task) {
        new TaskBatch(count, index -> {
                    checkCancelled();
                    task.accept(index);
                })
                .run(spareThreads, executor);
    }
}
