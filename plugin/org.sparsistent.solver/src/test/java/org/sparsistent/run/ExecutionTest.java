package org.sparsistent.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ExecutionTest {
    @Test
    void nestedLoopsRunEveryTaskWithinTheThreadLimit() {
        Execution execution = Execution.withDefaults().withThreads(3);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        AtomicInteger sum = new AtomicInteger();
        execution.forEach(
                5,
                outer -> execution.forEach(20, inner -> {
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(200_000);
                    sum.addAndGet(20 * outer + inner);
                    running.decrementAndGet();
                }));
        assertEquals(4950, sum.get());
        assertTrue(most.get() <= 3);
    }

    @Test
    void fullOrLatePoolDelaysNothing() {
        List<Runnable> late = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        Execution execution = Execution.withDefaults().withThreads(4);
        execution
                .withExecutor(task -> {
                    throw new RejectedExecutionException();
                })
                .forEach(9, task -> done.incrementAndGet());
        execution.withExecutor(late::add).forEach(9, task -> done.incrementAndGet());
        late.forEach(Runnable::run);
        assertEquals(3, late.size(), "the refused helper's thread was given back");
        assertEquals(18, done.get());
    }

    @Test
    void firstFailureIsThrown() {
        Execution execution = Execution.withDefaults().withThreads(4);
        Exception thrown = assertThrows(
                IllegalStateException.class,
                () -> execution.forEach(50, task -> {
                    if (task >= 7) {
                        throw new IllegalStateException("task " + task);
                    }
                }));
        assertEquals("task 7", thrown.getMessage());
    }
}
