package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Runs numbered draws side by side, and hands their results on in order, so that no sum depends on the threads. */
final class Draws {
    /** Threads wait for each other once in a batch, whose results are all that is held at a time. */
    private static final int BATCH_PER_THREAD = 16;

    private final long firstSeed;
    private final DrawProgress progress;
    private final Execution execution;
    private long begun;

    /**
     * The draws that had no result.
     *
     * @param count how many
     * @param of among how many
     * @param first why the first failed
     */
    record Failures(int count, int of, String first) {
        String describe(String noun) {
            return count + " of " + Text.count(of, noun) + " failed";
        }

        /** Warns that they were left out, and refuses a run in which they are the most. */
        void judge(String noun, Consumer<String> warnings) {
            if (2 * count > of) {
                throw new InvalidInputException(
                        describe(noun) + ", so the others say too little. The first failure: " + first);
            }
            if (count > 0) {
                warnings.accept(describe(noun) + " and were left out, so the results describe only the others. "
                        + "The first failure: " + first);
            }
        }
    }

    private record Outcome<T>(T result, String failure) {}

    /** Prepares for the draws that were asked for, and then those of case dropping. One takes about {@code seconds}. */
    Draws(int asked, int dropping, long seed, double seconds, Execution execution) {
        firstSeed = new SplittableRandom(seed).nextLong();
        progress = new DrawProgress(asked, dropping, seconds, System::nanoTime, execution);
        this.execution = execution.withoutProgress();
    }

    /** Makes the next draws. One fails by refusing its rows. */
    <T> Failures run(int count, BiFunction<SplittableRandom, Execution, T> draw, Consumer<T> results) {
        int failed = 0;
        String first = "";
        for (int left = count; left > 0; ) {
            int size = (int) Math.min(left, (long) BATCH_PER_THREAD * execution.threads());
            for (Outcome<T> outcome : batch(size, draw)) {
                if (outcome.failure == null) {
                    results.accept(outcome.result);
                } else if (failed++ == 0) {
                    first = outcome.failure;
                }
            }
            left -= size;
            begun += size;
        }
        return new Failures(failed, count, first);
    }

    /** Once the heap is too small for draws side by side, the rest of the batch runs one at a time. */
    private <T> List<Outcome<T>> batch(int size, BiFunction<SplittableRandom, Execution, T> draw) {
        List<Outcome<T>> outcomes = new ArrayList<>(Collections.nCopies(size, null));
        AtomicBoolean crowded = new AtomicBoolean();
        execution.forEach(size, k -> {
            try {
                if (!crowded.get()) {
                    outcomes.set(k, attempt(k, draw, execution.withThreads(1)));
                }
            } catch (OutOfMemoryError | InvalidInputException full) {
                crowded.set(true);
            }
        });
        for (int k = 0; k < size; k++) {
            try {
                outcomes.set(k, outcomes.get(k) != null ? outcomes.get(k) : attempt(k, draw, execution));
            } catch (OutOfMemoryError full) {
                throw Heap.exhausted("A draw", "Include fewer columns, fix a larger lambda", full);
            }
        }
        return outcomes;
    }

    private <T> Outcome<T> attempt(int place, BiFunction<SplittableRandom, Execution, T> draw, Execution own) {
        Outcome<T> outcome;
        try {
            outcome = new Outcome<>(draw.apply(new SplittableRandom(firstSeed + begun + place), own), null);
        } catch (InvalidInputException refusal) {
            Heap.rethrowIfCause(refusal);
            outcome = new Outcome<>(null, refusal.getMessage());
        }
        progress.advance();
        return outcome;
    }
}
