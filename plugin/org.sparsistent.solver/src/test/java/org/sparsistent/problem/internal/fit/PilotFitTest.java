package org.sparsistent.problem.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Tables;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;

class PilotFitTest {
    private static final int SIZE = 10_000;

    /** The notices where, by the clock, the first pilot fit takes so many seconds and the second so many. */
    private static List<String> notices(double first, double second) {
        List<String> names = Tables.names(SIZE);
        double[][] rows = Tables.map(Tables.noise(100, SIZE, 1), x -> Math.signum(x) / 10);
        Problem problem = new Problem(
                names,
                Correlations.ofFactor(rows),
                SparseMatrices.ones(SIZE),
                new PairMultipliers(List.of(), names),
                new int[SIZE],
                ProblemOptions.withDefaults(Target.PRECISION));
        List<String> notices = new ArrayList<>();
        Execution watched = Tables.ONE_THREAD.withMonitor(new Monitor() {
            @Override
            public void notice(String text) {
                notices.add(text);
            }
        });
        PrimitiveIterator.OfLong readings = DoubleStream.of(0, first, first, first + second)
                .mapToLong(seconds -> (long) (1e9 * seconds))
                .iterator();
        PilotFit.announce(problem, 0.5, readings::nextLong, watched);
        return notices;
    }

    /** Ten times the variables take 10^2.7 = 501 times as long. */
    @Test
    void aLongFitIsAnnouncedWithTheFasterEstimator() {
        List<String> notices = notices(3, 1.2);
        assertEquals(1, notices.size());
        assertTrue(notices.get(0).matches(".* about 10 minutes\\..*Sparse Neighbourhood Selection.*"), notices.get(0));
    }

    @Test
    void aShortOneIsNotThoughJavaWasSlowToStart() {
        assertEquals(List.of(), notices(0.2, 0.2));
        assertEquals(List.of(), notices(3, 0.2));
    }
}
