package org.sparsistent.resampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;
import org.sparsistent.run.internal.Heap;

class DrawsTest {
    private static final long SECOND = 1_000_000_000;

    private final List<String> notices = new ArrayList<>();
    private final List<String> phases = new ArrayList<>();
    private final Execution watched = ONE_THREAD.withMonitor(new Monitor() {
        @Override
        public void progress(double fraction, String phase) {
            phases.add(phase);
        }

        @Override
        public void notice(String text) {
            notices.add(text);
        }

        @Override
        public boolean isCancelled() {
            return phases.contains("Draw 30 of 50");
        }
    });

    @Test
    void aTallysIntervalIsThatOfAllValuesSorted() {
        for (int count : new int[] {1, 20, 39, 40, 79, 733, 1000}) {
            double[] values = new Random(count)
                    .doubles(count)
                    .map(u -> Math.max(0, u - 0.01))
                    .toArray();
            DrawSummary tally = new DrawSummary(1000);
            Arrays.stream(values).forEach(tally::add);
            Arrays.sort(values);
            DoubleUnaryOperator point = q -> {
                double place = Math.max(0, Math.min(count - 1, q * (count + 1) - 1));
                return values[(int) place] + place % 1 * (values[(int) Math.ceil(place)] - values[(int) place]);
            };
            assertEquals(point.applyAsDouble(0.025), tally.lower(), 1e-12);
            assertEquals(point.applyAsDouble(0.975), tally.upper(), 1e-12);
            assertEquals(Arrays.stream(values).average().orElseThrow(), tally.mean(), 1e-12);
        }
    }

    @Test
    void everyDrawKeepsTheStratasShares() {
        Strata strata = new Strata(
                IntStream.range(0, 30).map(row -> row % 3 == 0 ? 1 : 0).toArray());
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 1; size <= 30; size++) {
            int[] kept = strata.subsample(size, random);
            for (int[] counts : List.of(kept, strata.shuffle(kept, random), strata.bootstrap(random))) {
                int total = Arrays.stream(counts).sum();
                assertTrue(total == size || total == 30 && Arrays.stream(counts).anyMatch(count -> count > 1));
                assertEquals(
                        total / 3.0,
                        IntStream.range(0, 10).map(k -> counts[3 * k]).sum(),
                        0.99);
            }
        }
    }

    @Test
    void pairsAreNumberedOneToOne() {
        for (int target : new int[] {1, 2, 3, 12_624, 400_000}) {
            for (int source : new int[] {0, target - 1}) {
                long pair = Pairs.among(target) + source;
                assertEquals(List.of(source, target), List.of(Pairs.earlier(pair), Pairs.later(pair)));
            }
        }
    }

    /** R's cor(c(1, 2, 0, 0), c(2, 1, 0, 0)). */
    @Test
    void correlatesEdgesOverAllPairs() {
        assertEquals(7 / 11.0, CaseDropping.correlation(new double[] {1, 2}, new double[] {2, 1}, 4), 1e-12);
        assertEquals(0, CaseDropping.correlation(new double[] {0.1, 0.1, 0.1}, new double[] {1, 2, 4}, 3));
    }

    @Test
    void announcesALongRunOnceAndEarly() {
        new DrawProgress(1000, 0, 20, () -> 0, watched);
        assertEquals(List.of("Draw 1 of 1000, about 5 h 33 min left"), phases);
        long[] now = {0};
        DrawProgress progress = new DrawProgress(1000, 0, 2, () -> now[0], watched);
        for (int draw = 1; draw <= 10; draw++) {
            now[0] += 5 * SECOND;
            progress.advance();
            assertEquals(draw < 3 ? 1 : 2, notices.size());
        }
        assertTrue(notices.get(1).startsWith("The 1,000 draws will take about 1 h 23 min"), notices::toString);
    }

    @Test
    void stopsWhenCancelled() {
        Draws draws = new Draws(50, 0, 1, 0, watched);
        assertThrows(CancellationException.class, () -> draws.run(50, (random, own) -> 1, result -> {}));
        assertEquals("Draw 30 of 50", phases.get(phases.size() - 1));
    }

    @Test
    void aDrawThatFindsTheHeapFullIsRepeatedAndNeverCountedAsFailed() {
        List<Long> calm = new ArrayList<>();
        new Draws(40, 0, 1, 0, ONE_THREAD).run(40, (random, own) -> random.nextLong(), calm::add);
        List<Long> crowded = new ArrayList<>();
        AtomicInteger calls = new AtomicInteger();
        BiFunction<SplittableRandom, Execution, Long> draw = (random, own) -> {
            if (calls.incrementAndGet() == 5) {
                throw new OutOfMemoryError();
            }
            return random.nextLong();
        };
        assertEquals(
                0,
                new Draws(40, 0, 1, 0, ONE_THREAD.withThreads(2))
                        .run(40, draw, crowded::add)
                        .count());
        assertEquals(calm, crowded);
        BiFunction<SplittableRandom, Execution, Long> tooLarge = (random, own) -> {
            throw Heap.refusal("A fit needs more", "Raise lambda", null);
        };
        assertRefused(() -> new Draws(40, 0, 1, 0, ONE_THREAD).run(40, tooLarge, calm::add), "-Xmx");
    }

    @Test
    void caseDroppingIsCountedApartFromTheDrawsThatWereAskedFor() {
        List<String> said = new ArrayList<>();
        Execution listening = ONE_THREAD.withMonitor(new Monitor() {
            @Override
            public void progress(double fraction, String phase) {
                said.add(phase);
            }
        });
        new Draws(30, 20, 1, 0, listening).run(50, (random, own) -> 0, result -> {});
        assertTrue(
                said.containsAll(List.of("Draw 1 of 30", "Draw 30 of 30", "Case dropping: draw 1 of 20")),
                said::toString);
        assertEquals("Case dropping: draw 20 of 20", said.get(said.size() - 1));
    }
}
