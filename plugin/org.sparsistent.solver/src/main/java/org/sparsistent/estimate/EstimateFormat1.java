package org.sparsistent.estimate;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.confirmation.internal.EdgeTestResults;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Design;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.selection.internal.Choice;
import org.sparsistent.selection.internal.TriedLambda;

/** Reads the positional body of format version 1, in which an unset option is NaN or 0. */
final class EstimateFormat1 {
    private EstimateFormat1() {}

    static Estimate read(DataInputStream in) throws IOException {
        Estimator estimator = readSettings(in);
        Margins margins =
                new Margins(Codec.TEXTS.read(in), Codec.NUMBERS.read(in), Codec.NUMBERS.read(in), in.readLong());
        Optional<String> group = Codec.TEXTS.read(in).stream().findFirst();
        FitAtLambda fit = readFit(estimator.problemOptions().target(), in);
        Choice choice = new Choice(fit, readPath(in), Codec.NUMBERS.read(in));
        List<String> warnings = Codec.TEXTS.read(in);
        return new Estimate(
                new EstimateContent(
                        estimator,
                        margins,
                        new Design(group, List.of()),
                        choice,
                        EdgeTestResults.NONE,
                        Optional.empty(),
                        CommonPart.NONE,
                        in.readDouble()),
                warnings);
    }

    private static FitAtLambda readFit(Target target, DataInputStream in) throws IOException {
        double lambda = in.readDouble();
        double shrinkage = in.readDouble();
        LowerTriangle parameter = SparseMatrices.CODEC.read(in);
        if (target != Target.PRECISION) {
            // Ω, which follows from the parameter.
            SparseMatrices.CODEC.read(in);
        }
        return new FitAtLambda(
                lambda,
                shrinkage,
                new Solution(
                        parameter,
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        Convergence.valueOf(Codec.TEXT.read(in))));
    }

    private static Estimator readSettings(DataInputStream in) throws IOException {
        return Estimator.of(readProblem(in))
                .with(readSelection(in))
                .with(MomentOptions.withDefaults()
                        .withMissingCells(MissingCells.valueOf(Codec.TEXT.read(in)))
                        .withCorrelation(Correlation.valueOf(Codec.TEXT.read(in))))
                .withConvergenceRequired(in.readBoolean());
    }

    private static ProblemOptions readProblem(DataInputStream in) throws IOException {
        ProblemOptions options = ProblemOptions.withDefaults(Target.valueOf(Codec.TEXT.read(in)))
                .withScale(Scale.valueOf(Codec.TEXT.read(in)))
                .withForm(CholeskyForm.valueOf(Codec.TEXT.read(in)))
                .withPenalty(Penalty.valueOf(Codec.TEXT.read(in)))
                .withTolerance(in.readDouble())
                .withMaxIterations(in.readInt());
        double shape = in.readDouble();
        options = Double.isNaN(shape) ? options : options.withShape(shape);
        double shrinkage = in.readDouble();
        options = Double.isNaN(shrinkage) ? options : options.withShrinkage(shrinkage);
        int maxReweightings = in.readInt();
        options = maxReweightings == 0 ? options : options.withMaxReweightings(maxReweightings);
        int maxLag = in.readInt();
        options = maxLag == 0 ? options : options.withMaxLag(maxLag);
        List<String> order = Codec.TEXTS.read(in);
        options = order.isEmpty() ? options : options.withOrder(order);
        List<PairWeight> pairs = new ArrayList<>();
        for (int left = Codec.readCount(in); left > 0; left--) {
            pairs.add(new PairWeight(Codec.TEXT.read(in), Codec.TEXT.read(in), in.readDouble()));
        }
        return options.withPairWeights(pairs);
    }

    private static SelectionOptions readSelection(DataInputStream in) throws IOException {
        SelectionOptions options = SelectionOptions.withDefaults()
                .withLambda(in.readDouble())
                .withRule(SelectionRule.valueOf(Codec.TEXT.read(in)))
                .withGrid(Arrays.stream(Codec.NUMBERS.read(in)).boxed().toList());
        // This format does not say whether the usual size was asked for.
        int gridSize = in.readInt();
        options = (gridSize == options.gridSize() ? options : options.withGridSize(gridSize))
                .withFolds(in.readInt())
                .withFoldLayout(FoldLayout.valueOf(Codec.TEXT.read(in)))
                .withOneStandardError(in.readBoolean())
                .withEbicGamma(in.readDouble())
                .withStarsThreshold(in.readDouble())
                .withSubsamples(in.readInt())
                .withEdgeFrequencies(in.readBoolean())
                .withSeed(in.readLong());
        double ratio = in.readDouble();
        return Double.isNaN(ratio) ? options : options.withGridRatio(ratio);
    }

    private static List<PathPoint> readPath(DataInputStream in) throws IOException {
        List<PathPoint> path = new ArrayList<>();
        for (int left = Codec.readCount(in); left > 0; left--) {
            double lambda = in.readDouble();
            int edges = in.readInt();
            path.add(new TriedLambda(
                    lambda,
                    edges < 0 ? OptionalInt.empty() : OptionalInt.of(edges),
                    in.readDouble(),
                    in.readDouble(),
                    in.readBoolean(),
                    in.readBoolean(),
                    Codec.TEXTS.read(in).stream().findFirst()));
        }
        return List.copyOf(path);
    }
}
