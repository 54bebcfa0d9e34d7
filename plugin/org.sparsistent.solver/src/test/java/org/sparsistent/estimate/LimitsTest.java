package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;
import org.sparsistent.table.RowSource;

class LimitsTest {
    @ParameterizedTest
    @EnumSource
    void cancellingAtAnyPointEndsAtOnceAndLeavesNoThread(Target target) {
        RowSource rows = Tables.rows(chain(60, 20, 1));
        for (long checks = 0; checks < 3000; checks = 3 * checks + 1) {
            AtomicLong left = new AtomicLong(checks);
            Execution execution = Execution.withDefaults().withThreads(3).withMonitor(new Monitor() {
                @Override
                public boolean isCancelled() {
                    return left.decrementAndGet() < 0;
                }
            });
            assertThrows(CancellationException.class, () -> Estimator.withDefaults(target)
                    .fit(rows, execution));
            assertTrue(left.get() >= -3, "a thread went on after it was told to stop");
            assertTrue(Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().startsWith("sparsistent")));
        }
    }

    @ParameterizedTest
    @EnumSource
    void progressRisesToOneThroughNamedPhases(Target target) {
        List<Double> fractions = new ArrayList<>();
        List<String> phases = new ArrayList<>();
        Estimator.withDefaults(target).fit(Tables.rows(chain(60, 8, 1)), Tables.ONE_THREAD.withMonitor(new Monitor() {
            @Override
            public void progress(double fraction, String phase) {
                fractions.add(fraction);
                phases.add(phase);
            }
        }));
        assertEquals(0, Collections.min(fractions));
        assertEquals(1, fractions.get(fractions.size() - 1), 1e-12);
        assertTrue(phases.contains("Reading rows") && phases.stream().anyMatch(p -> p.startsWith("Trying lambda")));
    }

    /** The tests' heap is set in the pom; these would need 4 GB and more. */
    @Test
    void problemPastTheHeapIsRefusedWithItsNeed() {
        double[][] wide = chain(4, 20_000, 1);
        for (Target target : List.of(Target.COVARIANCE, Target.CHOLESKY)) {
            Tables.assertRefused(() -> Tables.fit(Tables.lasso(target, 0.9), wide), "needs about", "MB", "-Xmx");
        }
    }

    @Test
    void wideTableWithSmallComponentsNeedsNoSquareArray() {
        double[][] wide = chain(40, 13_000, 1);
        Estimate estimate = Tables.fit(Tables.lasso(Target.PRECISION, 0.75), wide);
        assertTrue(estimate.converged() && estimate.edgeCount() > 0);
    }

    @Test
    void defaultsReadTheRowsOnce() {
        RowSource rows = Tables.rows(chain(500, 4, 1));
        AtomicLong passes = new AtomicLong();
        Estimator.withDefaults(Target.PRECISION)
                .fit(
                        new RowSource() {
                            @Override
                            public List<String> columns() {
                                return rows.columns();
                            }

                            @Override
                            public void read(RowConsumer consumer) {
                                passes.incrementAndGet();
                                rows.read(consumer);
                            }
                        },
                        Tables.ONE_THREAD);
        assertEquals(1, passes.get());
    }
}
