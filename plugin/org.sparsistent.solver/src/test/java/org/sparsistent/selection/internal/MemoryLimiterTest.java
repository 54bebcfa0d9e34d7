package org.sparsistent.selection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** The tests' heap is set in the pom. */
class MemoryLimiterTest {
    private static final Execution FOUR_THREADS = Execution.withDefaults().withThreads(4);

    /** A Cholesky fit needs a square of its width, and three rows take next to nothing. */
    private static PathFitter needing(double shareOfHeap) {
        int width = (int) Math.sqrt(shareOfHeap * Heap.capacity());
        Sample sample = new Sample(
                Tables.rows(Tables.chain(3, width, 1)),
                Tables.names(width),
                MomentOptions.withDefaults(),
                Optional.empty(),
                warning -> {},
                FOUR_THREADS);
        return new PathFitter(sample.whole(), ProblemOptions.withDefaults(Target.CHOLESKY), FOUR_THREADS);
    }

    @Test
    void fitsThatTheHeapCannotHoldTogetherTakeTurns() {
        PathFitter fitter = needing(0.6);
        MemoryLimiter gate = new MemoryLimiter(List.of(fitter));
        AtomicInteger running = new AtomicInteger();
        FOUR_THREADS.forEach(
                8,
                k -> assertEquals(
                        1,
                        gate.run(
                                fitter,
                                0.5,
                                () -> {
                                    running.incrementAndGet();
                                    LockSupport.parkNanos(5_000_000);
                                    return running.getAndDecrement();
                                },
                                FOUR_THREADS)));
    }

    @Test
    void aFullHeapLeadsToASecondTryAndThenToARefusal() {
        PathFitter fitter = needing(0.001);
        MemoryLimiter gate = new MemoryLimiter(List.of(fitter));
        AtomicInteger failuresLeft = new AtomicInteger(1);
        Supplier<String> fit = () -> {
            if (failuresLeft.getAndDecrement() > 0) {
                throw new OutOfMemoryError();
            }
            return "fitted";
        };
        assertEquals("fitted", gate.run(fitter, 0.5, fit, FOUR_THREADS));
        failuresLeft.set(2);
        Tables.assertRefused(() -> gate.run(fitter, 0.5, fit, FOUR_THREADS), "more memory than is free", "-Xmx");
    }

    /** The first λ connects nothing, and could be fitted and returned. */
    @Test
    void aLambdaPastTheHeapRefusesTheWholeSearch() {
        double[][] wide = Tables.chain(6, 12_000, 1);
        for (SelectionOptions options : List.of(
                SelectionOptions.withDefaults(), SelectionOptions.withDefaults().withRule(SelectionRule.EBIC))) {
            Estimator estimator = Estimator.withDefaults(Target.PRECISION)
                    .with(options.withFolds(2).withGrid("1.5 0.01"));
            Tables.assertRefused(() -> Tables.fit(estimator, wide), "Choosing lambda needs about", "-Xmx");
        }
    }
}
