package org.sparsistent.resampling;

import java.util.function.LongSupplier;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Reports the progress of a run of draws with the time that is left, and announces a long run once. */
final class DrawProgress {
    /** Until Java has compiled the solver, a fit takes many times as long as it will. */
    private static final double WARM_SECONDS = 15;

    /** A shorter run is over before anybody would change their plans. */
    private static final double LONG_SECONDS = 600;

    private static final int SIXTY = 60;

    private final int asked;
    private final int total;
    private final Execution execution;
    private final LongSupplier clock;
    private final long start;
    private int done;
    private boolean announced;

    /**
     * Begins a run.
     *
     * @param asked the number of draws that the user set
     * @param dropping the draws of case dropping that follow those
     * @param firstSeconds how long the like of one draw took on all threads
     * @param clock the time in nanoseconds
     */
    DrawProgress(int asked, int dropping, double firstSeconds, LongSupplier clock, Execution execution) {
        this.asked = asked;
        total = asked + dropping;
        this.execution = execution;
        this.clock = clock;
        start = clock.getAsLong();
        report(firstSeconds >= WARM_SECONDS ? firstSeconds * total : 0);
    }

    /** Counts a draw that has ended. */
    synchronized void advance() {
        done++;
        double seconds = (clock.getAsLong() - start) / 1e9;
        // Draws that began together end together, so the first of them says too little.
        report(seconds >= WARM_SECONDS && done >= execution.threads() ? seconds / done * (total - done) : 0);
    }

    private void report(double secondsLeft) {
        if (secondsLeft >= LONG_SECONDS && !announced) {
            announced = true;
            execution.notice("The " + Text.count(total, "draw") + " will take about " + duration(secondsLeft)
                    + " more. To shorten that, use fewer draws, or estimate with the lasso or a fixed lambda.");
        }
        int draw = Math.min(done + 1, total);
        execution.phase(
                Math.min(done, total - 1.0) / total,
                1,
                (draw <= asked
                                ? "Draw " + draw + " of " + asked
                                : "Case dropping: draw " + (draw - asked) + " of " + (total - asked))
                        + (secondsLeft > 0 ? ", about " + duration(secondsLeft) + " left" : ""));
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / SIXTY);
        if (minutes < 2) {
            return (long) Math.ceil(seconds) + " s";
        }
        return minutes < SIXTY ? minutes + " min" : minutes / SIXTY + " h " + minutes % SIXTY + " min";
    }
}
