package org.sparsistent.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;

/** Numbered tasks, shared between the calling thread and whichever helpers get to start. */
final class TaskBatch {
    private final int count;
    private final IntConsumer task;
    private int next;
    private int running;
    private int idleHelpers;
    private int failedIndex = Integer.MAX_VALUE;
    private Throwable failure;

    TaskBatch(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    /** Runs all tasks. Without a pool, helpers are new threads. */
    void run(Semaphore spareThreads, Executor pool) {
        List<Thread> started = new ArrayList<>();
        for (int helpers = 1; helpers < count && spareThreads.tryAcquire(); helpers++) {
            synchronized (this) {
                idleHelpers++;
            }
            Runnable helper = () -> help(spareThreads);
            if (pool == null) {
                Thread thread = new Thread(helper, "sparsistent-worker");
                thread.start();
                started.add(thread);
            } else if (!submit(pool, helper)) {
                break;
            }
        }
        work();
        awaitEnd(spareThreads, started);
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    private static boolean submit(Executor pool, Runnable helper) {
        try {
            pool.execute(helper);
            return true;
        } catch (RejectedExecutionException full) {
            return false;
        }
    }

    private void help(Semaphore spareThreads) {
        synchronized (this) {
            if (idleHelpers == 0) {
                return;
            }
            idleHelpers--;
            running++;
        }
        work();
        spareThreads.release();
        synchronized (this) {
            running--;
            notifyAll();
        }
    }

    private void work() {
        for (int index = take(); index >= 0; index = take()) {
            try {
                task.accept(index);
            } catch (RuntimeException | Error problem) {
                fail(index, problem);
            }
        }
    }

    private synchronized int take() {
        return next < count && failure == null ? next++ : -1;
    }

    private synchronized void fail(int index, Throwable problem) {
        if (index < failedIndex) {
            failedIndex = index;
            failure = problem;
        }
    }

    /** Dismisses the helpers that never started and waits for the others, even when interrupted. */
    private void awaitEnd(Semaphore spareThreads, List<Thread> started) {
        boolean interrupted = false;
        boolean ended = false;
        while (!ended) {
            try {
                synchronized (this) {
                    spareThreads.release(idleHelpers);
                    idleHelpers = 0;
                    while (running > 0) {
                        wait();
                    }
                }
                for (Thread thread : started) {
                    thread.join();
                }
                ended = true;
            } catch (InterruptedException e) {
                interrupted = true;
                started.forEach(Thread::interrupt);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
