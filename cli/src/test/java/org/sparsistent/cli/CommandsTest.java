package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.selection.SelectionOptions;

class CommandsTest extends Commands {
    private static double cell(Run run, String file, int row, int column) throws IOException {
        return Double.parseDouble(run.lines(file).get(row).split(",")[column]);
    }

    private Run with(String command, String flags) throws IOException {
        return run(Stream.concat(Stream.of(command, file(CLEAN)), Arrays.stream(flags.split(" ")))
                .toArray());
    }

    @Test
    void sonarEqualsGlassoAndIsSummedUp() throws IOException {
        Run run = run("precision", "../examples/sonar.csv", "--penalty", "lasso", "--lambda", 0.1);
        assertEquals(18.4295497, run.summary().get("objective").getAsDouble(), 1e-6);
        assertEquals(300, run.lines("edges.csv").size());
        assertTrue(run.out().contains("299 of 1,770") && run.err().contains("\"Class\""), run.out() + run.err());
        assertTrue(run.text("report.html").contains("Left out as text"));
    }

    @Test
    void theSamplesNamesOfATransposedTableAreNoColumnLeftOut() throws IOException {
        Run run = run("precision", "../examples/expression.csv", "--transpose", "--lambda", 0.5);
        assertEquals(81, run.lines("variables.csv").size());
        assertFalse(run.err().contains("Left out"), run.err());
    }

    @Test
    void matrixGivesTheClosedFormHoweverItsRowsAreNamed() throws IOException {
        for (String text : List.of(",a,b\na,1,0.5\nb,0.5,1\n", "a,b,name\n0.5,1,b\n1,0.5,a\n", "a,b\n1,0.5\n0.5,1\n")) {
            Run run = run(
                    "precision", file(text), "--matrix", 50, "--penalty", "lasso", "--lambda", 0.1, "--all-matrices");
            assertEquals(-0.4 / 0.84, cell(run, "matrix.csv", 1, 2), 1e-5);
            assertEquals(0.4, cell(run, "implied-covariance.csv", 2, 1), 1e-5);
        }
    }

    @Test
    void flagsReachTheirOptions() throws IOException {
        Estimator estimator = Inputs.estimate(with(
                                "cholesky",
                                "--form ls --order c,größe,a --max-lag 1 --penalty mcp --shape 2 --scale covariance "
                                        + "--shrinkage 0.2 --tolerance 1e-7 --max-iterations 99 --max-reweightings 4 "
                                        + "--grid-size 7 --grid-ratio 0.1 --folds 3 --fold-layout contiguous --seed 9 "
                                        + "--one-standard-error --edge-frequencies --subsamples 6 --missing fail "
                                        + "--correlation kendall --group class --require-convergence")
                        .folder())
                .estimator();
        ProblemOptions p = estimator.problemOptions();
        SelectionOptions s = estimator.selectionOptions();
        assertEquals(
                "[LS, [c, größe, a], 1, MCP, 2.0, COVARIANCE, 0.2, 1.0E-7, 99, 4]",
                List.of(
                                p.form(),
                                p.order(),
                                p.maxLag().getAsInt(),
                                p.penalty(),
                                p.shape().getAsDouble(),
                                p.scale(),
                                p.shrinkage().getAsDouble(),
                                p.tolerance(),
                                p.maxIterations(),
                                p.maxReweightings().getAsInt())
                        .toString());
        assertEquals(
                "[7, 0.1, 3, CONTIGUOUS, 9, true, true, 6, FAIL, KENDALL, true]",
                List.of(
                                s.gridSize(),
                                s.gridRatio().getAsDouble(),
                                s.folds(),
                                s.foldLayout(),
                                s.seed(),
                                s.oneStandardError(),
                                s.edgeFrequencies(),
                                s.subsamples(),
                                estimator.momentOptions().missingCells(),
                                estimator.momentOptions().correlation(),
                                estimator.convergenceRequired())
                        .toString());
        SelectionOptions ebic = Inputs.estimate(with("covariance", "--select ebic --gamma 0.3 --grid 0.1,0.2")
                        .folder())
                .estimator()
                .selectionOptions();
        assertEquals("0.3 [0.2, 0.1]", ebic.ebicGamma() + " " + ebic.grid());
        assertEquals(
                2,
                with("precision", "--select stars --stars-threshold 0.1 --exclude a")
                        .summary()
                        .get("p")
                        .getAsInt());
    }

    @Test
    void badOrIdleFlagsAreRefused() throws IOException {
        with("precision", "--lambda=-1").refused("lambda", "-1");
        with("precision", "--shape 2").refused("above 2");
        with("precision", "--penalty ridge").refused("--penalty", "ridge");
        with("precision", "--lambda 0.1 --select bic").refused("not both");
        with("precision", "--select bic --folds 3").refused("--folds");
        with("precision", "--exclude nobody").refused("\"nobody\"");
        with("precision", "--threads 0").refused("threads");
        with("cholesky", "--scale covariance").refused("--form ml or ls");
        Run unconverged = with("precision", "--lambda 0.01 --max-iterations 1 --tolerance 1e-12 --require-convergence");
        assertEquals(3, unconverged.status());
        assertFalse(Files.exists(unconverged.folder()));
    }

    @Test
    void aSeedWithoutEffectIsAcceptedWithAWarning() throws IOException {
        for (String flags : List.of("--lambda 0.1", "--select bic", "--fold-layout contiguous")) {
            assertTrue(with("precision", flags + " --seed 3")
                    .summary()
                    .get("warnings")
                    .toString()
                    .contains("--seed"));
        }
        for (String flags : List.of("--folds 3", "--select stars", "--lambda 0.1 --edge-frequencies")) {
            assertFalse(with("precision", flags + " --seed 3")
                    .summary()
                    .get("warnings")
                    .toString()
                    .contains("--seed"));
        }
    }

    /** One variable with classes at 0 and 4 and variance 4 / 3, so the odds of y at a value v are exp(3v − 6). */
    @Test
    void discriminantAndApplyGiveTheirClosedForms() throws IOException {
        Path training = file("v,class\n-1,x\n1,x\n3,y\n5,y\n");
        Path fit = run("precision", training, "--group", "class", "--lambda", 0).folder();
        Path wanted = file("id,v\nfirst,2.25\n");
        Run predicted = run("discriminant", fit, training, "--class", "class", "--predict", wanted);
        assertEquals(
                "P (class=x),P (class=y),Prediction (class),id",
                predicted.lines("predictions.csv").get(0));
        assertEquals(1 / (1 + Math.exp(0.75)), cell(predicted, "predictions.csv", 1, 0), 1e-12);
        assertEquals(0.25 * Math.sqrt(0.75), cell(run("apply", fit, wanted), "scores.csv", 1, 0), 1e-12);
        assertEquals(
                2.25 * Math.sqrt(0.75), cell(run("apply", fit, wanted, "--centre", "zero"), "scores.csv", 1, 0), 1e-12);
        run("discriminant", fit, training, "--class", "kind", "--predict", wanted)
                .refused("\"kind\"");
        run("apply", fit, file("w\n1\n")).refused("\"v\"");
        run("apply", fit, file("v\n1\noops\n2\n")).refused("line 3");
    }

    @Test
    void networkReadsTheFitAndRefusesADamagedOne() throws IOException {
        Run fit = with("cholesky", "--lambda 0.1");
        Run network = run("network", fit.folder());
        assertEquals(
                fit.lines("edges.csv").size(),
                network.lines("network-edges.csv").size());
        assertTrue(network.text("network.graphml").contains("edgedefault=\"directed\""));
        assertEquals(
                1,
                run("network", fit.folder(), "--min-weight", 9)
                        .lines("network-edges.csv")
                        .size());
        Path saved = fit.folder().resolve("estimate.bin");
        Files.write(saved, Arrays.copyOf(Files.readAllBytes(saved), 100));
        run("network", fit.folder()).refused("truncated");
        run("network", scratch).refused("no saved estimate");
    }
}
