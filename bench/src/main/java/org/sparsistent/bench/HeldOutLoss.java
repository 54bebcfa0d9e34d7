package org.sparsistent.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.table.RowSource;

/** Prints minus the mean log density of a table's later rows, under the default and the posterior of its first ones. */
public final class HeldOutLoss {
    private HeldOutLoss() {}

    /** Takes in turn a file and the number of its rows to fit. */
    public static void main(String[] arguments) throws IOException {
        Execution execution = Execution.withDefaults();
        System.out.println("default,posterior");
        for (int k = 0; k < arguments.length; k += 2) {
            double[][] rows = Data.read(Path.of(arguments[k])).rows();
            int fitted = Integer.parseInt(arguments[k + 1]);
            RowSource first = new Data(Arrays.copyOf(rows, fitted), null).source();
            List<String> losses = new ArrayList<>();
            for (boolean posterior : List.of(false, true)) {
                Estimate estimate = Estimator.withDefaults(Target.PRECISION)
                        .with(ConfirmationOptions.withDefaults().withPosterior(posterior))
                        .fit(first, execution);
                RowScorer scorer = RowScorer.of(estimate, Centre.MEANS, first.columns(), execution);
                losses.add(String.valueOf(-Arrays.stream(rows, fitted, rows.length)
                        .mapToDouble(row -> scorer.score(row, "a held-out row").logDensity())
                        .average()
                        .orElseThrow()));
            }
            System.out.println(String.join(",", losses));
        }
    }
}
