package org.sparsistent.problem.internal.cholesky;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;

class CholeskySolverTest {
    /** Neighbouring weeks of the example correlate by 0.99. Folds that are solved in full choose this λ. */
    @Test
    void crossValidationOfNearlyCollinearWeeksChoosesAsExactFoldsDo() throws IOException {
        double[][] weeks;
        try (ZipFile example = new ZipFile("../../examples/forecast.knwf")) {
            byte[] csv = example.getInputStream(example.getEntry("forecast/data/complete.csv"))
                    .readAllBytes();
            weeks = new String(csv, StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Stream.of(line.split(","))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        }
        Estimate estimate = Tables.fit(
                Estimator.of(ProblemOptions.withDefaults(Target.CHOLESKY).withMaxLag(3)), weeks);
        assertEquals(0.03011265092, estimate.lambda(), 1e-10);
        assertEquals(19, estimate.edgeCount());
        assertEquals(List.of(), estimate.warnings());
    }
}
