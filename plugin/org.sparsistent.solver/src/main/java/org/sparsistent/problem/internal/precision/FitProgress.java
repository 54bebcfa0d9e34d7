package org.sparsistent.problem.internal.precision;

import java.util.function.DoubleConsumer;
import org.sparsistent.run.Execution;

/**
 * The progress of one component's fit. Nobody knows how many stages of sweeps or certificates will follow, so each kind
 * has its part of the bar, and each stage or certificate takes a share of what is left of that part.
 */
final class FitProgress {
    /** About the share of a large fit's time that its certificates take. */
    private static final double PART_OF_CERTIFICATES = 0.2;
    /** The first certificate usually holds. */
    private static final double SHARE_OF_A_CERTIFICATE = 0.75;

    private final Execution execution;
    private final Part sweeps = new Part(1 - PART_OF_CERTIFICATES);
    private final Part certificates = new Part(PART_OF_CERTIFICATES);

    FitProgress(Execution execution) {
        this.execution = execution;
    }

    /** What hears how far the next stage of sweeps has come, from 0 to 1. */
    DoubleConsumer nextStage(double shareOfRest) {
        return sweeps.next(shareOfRest);
    }

    /** The same for the next certificate. */
    DoubleConsumer nextCertificate() {
        return certificates.next(SHARE_OF_A_CERTIFICATE);
    }

    private final class Part {
        private final double width;
        private double allotted;
        private double done;

        Part(double width) {
            this.width = width;
        }

        DoubleConsumer next(double shareOfRest) {
            double from = allotted;
            double length = shareOfRest * (width - from);
            allotted += length;
            return fraction -> advanceTo(from + Math.min(1, fraction) * length);
        }

        private void advanceTo(double reached) {
            if (reached > done) {
                done = reached;
                execution.progress(sweeps.done + certificates.done);
            }
        }
    }
}
