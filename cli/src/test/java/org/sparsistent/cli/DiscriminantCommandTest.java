package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One variable with classes at 0 and 4, and a row at 2.25. */
class DiscriminantCommandTest extends Commands {
    private Path training(String first, String second) throws IOException {
        return file("v,class\n-1,%1$s\n1,%1$s\n3,%2$s\n5,%2$s\n".formatted(first, second));
    }

    private Run predict(String first, String second, String flags) throws IOException {
        Path training = training(first, second);
        Path fit = run("precision", training, "--lambda", 0.5).folder();
        return run(Stream.concat(
                        Stream.of("discriminant", fit, training, "--class", "class", "--predict", file("v\n2.25\n")),
                        Arrays.stream(flags.split(" ")))
                .toArray());
    }

    private static double odds(Run run) throws IOException {
        String[] cells = run.lines("predictions.csv").get(1).split(",");
        return Double.parseDouble(cells[1]) / Double.parseDouble(cells[0]);
    }

    @Test
    void reestimationNeedsNoGroupAndLeavesOutANumericClass() throws IOException {
        Run text = predict("x", "y", "--reestimate");
        Run grouped = run("precision", training("x", "y"), "--group", "class", "--lambda", 0.5);
        double variance = Math.pow(
                Double.parseDouble(grouped.lines("variables.csv").get(1).split(",")[2]), 2);
        assertEquals(Math.exp(4 * (2.25 - 2) / variance), odds(text), 1e-9);
        assertFalse(text.err().contains("centred"), text.err());
        assertEquals(odds(text), odds(predict("0", "1", "--reestimate")), 1e-12);
        assertTrue(predict("x", "y", "--priors data").err().contains("add --reestimate"));
    }

    @Test
    void givenPriorsAreUsedAndReported() throws IOException {
        Run run = predict("x", "y=1", "--reestimate --prior y=1=0.2");
        assertEquals(odds(predict("x", "y", "--reestimate")) / 4, odds(run), 1e-12);
        assertTrue(run.out().contains("Priors used: {x=0.8, y=1=0.2}"), run.out());
        assertTrue(run.lines("coefficients.csv").get(1).endsWith(",0.8"));
    }

    @Test
    void calibrationIsReportedAndWritten() throws IOException {
        // Class y has three times the spread of x, about the same mean.
        Random random = new Random(0);
        Path rows = file(IntStream.range(0, 200)
                .mapToObj(i -> random.nextGaussian() * (i % 2 == 0 ? 1 : 3) + (i % 2 == 0 ? ",x\n" : ",y\n"))
                .collect(Collectors.joining("", "v,class\n", "")));
        Path fit = run("precision", rows, "--group", "class").folder();
        Run run = run(
                "discriminant", fit, rows, "--class", "class", "--predict", rows, "--calibrate", "--analysis", "auto");
        assertFalse(run.err().contains("held out"), run.err());
        List<String[]> cells =
                run.lines("confusion.csv").stream().map(line -> line.split(",")).toList();
        assertArrayEquals(new String[] {"class", "predicted", "rows"}, cells.get(0));
        double accuracy = (Integer.parseInt(cells.get(1)[2]) + Integer.parseInt(cells.get(4)[2])) / 200.0;
        // The best possible is Φ(t) + 1 / 2 − Φ(t / 3), with t = 1.573 where the densities cross.
        assertEquals(0.742, accuracy, 0.07);
        for (String text : List.of(
                "Chose quadratic analysis",
                "Calibrated with a temperature of",
                "200 rows in 5 folds: accuracy " + accuracy + ", log loss",
                "y%5s%5s".formatted(cells.get(3)[2], cells.get(4)[2]),
                "selected beforehand")) {
            assertTrue(run.out().contains(text), text + " is not in " + run.out());
        }
        assertEquals(
                "from,to,rows,mean_probability,accuracy",
                run.lines("reliability.csv").get(0));
        assertTrue(run.lines("coefficients.csv").get(0).endsWith(",prior,smoothing"));
    }

    @Test
    void tooFewRowsToCalibrateAreAWarning() throws IOException {
        Run run = predict("x", "y", "--reestimate --calibrate");
        assertTrue(run.err().contains("Too few rows"), run.err());
        assertFalse(run.out().contains("temperature"), run.out());
    }

    @Test
    void badPriorsAndIdleFlagsAreRefused() throws IOException {
        predict("x", "y", "--prior 0.2").refused("names no class");
        predict("x", "y", "--prior y=half").refused("not a number");
        predict("x", "y", "--prior y=0").refused("above 0");
        predict("x", "y", "--prior y=0.2 --prior y=0.3").refused("twice");
        predict("x", "y", "--prior y=0.2 --priors equal").refused("contradict");
        predict("x", "y", "--priors given").refused("no class has one");
        predict("x", "y", "--quadratic --analysis auto").refused("contradict");
        predict("x", "y", "--reestimate --analysis auto").refused("no effect");
        predict("x", "y", "--reestimate --quadratic").refused("no effect");
    }
}
