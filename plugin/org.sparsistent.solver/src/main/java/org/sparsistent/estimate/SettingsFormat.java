package org.sparsistent.estimate;

import static org.sparsistent.run.internal.StoredFormat.readText;
import static org.sparsistent.run.internal.StoredFormat.writeText;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.internal.StoredFormat;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** The settings within a stored estimate. Choices are stored by name, and an unset option as NaN or 0. */
final class SettingsFormat {
    private SettingsFormat() {}

    static void write(Estimator estimator, DataOutputStream out) throws IOException {
        writeProblem(estimator.problemOptions(), out);
        writeSelection(estimator.selectionOptions(), out);
        writeText(out, estimator.momentOptions().missingCells().name());
        writeText(out, estimator.momentOptions().correlation().name());
        out.writeBoolean(estimator.convergenceRequired());
    }

    static Estimator read(DataInputStream in) throws IOException {
        return Estimator.of(readProblem(in))
                .with(readSelection(in))
                .with(MomentOptions.withDefaults()
                        .withMissingCells(MissingCells.valueOf(readText(in)))
                        .withCorrelation(Correlation.valueOf(readText(in))))
                .withConvergenceRequired(in.readBoolean());
    }

    private static void writeProblem(ProblemOptions options, DataOutputStream out) throws IOException {
        writeText(out, options.target().name());
        writeText(out, options.scale().name());
        writeText(out, options.form().name());
        writeText(out, options.penalty().name());
        out.writeDouble(options.tolerance());
        out.writeInt(options.maxIterations());
        out.writeDouble(options.shape().orElse(Double.NaN));
        out.writeDouble(options.shrinkage().orElse(Double.NaN));
        out.writeInt(options.maxReweightings().orElse(0));
        out.writeInt(options.maxLag().orElse(0));
        StoredFormat.writeTexts(out, options.order());
        out.writeInt(options.pairWeights().size());
        for (PairWeight pair : options.pairWeights()) {
            writeText(out, pair.source());
            writeText(out, pair.target());
            out.writeDouble(pair.weight());
        }
    }

    private static ProblemOptions readProblem(DataInputStream in) throws IOException {
        ProblemOptions options = ProblemOptions.withDefaults(Target.valueOf(readText(in)))
                .withScale(Scale.valueOf(readText(in)))
                .withForm(CholeskyForm.valueOf(readText(in)))
                .withPenalty(Penalty.valueOf(readText(in)))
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
        List<String> order = StoredFormat.readTexts(in);
        options = order.isEmpty() ? options : options.withOrder(order);
        List<PairWeight> pairs = new ArrayList<>();
        for (int left = StoredFormat.readCount(in); left > 0; left--) {
            pairs.add(new PairWeight(readText(in), readText(in), in.readDouble()));
        }
        return options.withPairWeights(pairs);
    }

    private static void writeSelection(SelectionOptions options, DataOutputStream out) throws IOException {
        out.writeDouble(options.lambda());
        writeText(out, options.rule().name());
        StoredFormat.writeNumbers(
                out, options.grid().stream().mapToDouble(x -> x).toArray());
        out.writeInt(options.gridSize());
        out.writeInt(options.folds());
        writeText(out, options.foldLayout().name());
        out.writeBoolean(options.oneStandardError());
        out.writeDouble(options.ebicGamma());
        out.writeDouble(options.starsThreshold());
        out.writeInt(options.subsamples());
        out.writeBoolean(options.edgeFrequencies());
        out.writeLong(options.seed());
        out.writeDouble(options.gridRatio().orElse(Double.NaN));
    }

    private static SelectionOptions readSelection(DataInputStream in) throws IOException {
        SelectionOptions options = SelectionOptions.withDefaults()
                .withLambda(in.readDouble())
                .withRule(SelectionRule.valueOf(readText(in)))
                .withGrid(Arrays.stream(StoredFormat.readNumbers(in)).boxed().toList())
                .withGridSize(in.readInt())
                .withFolds(in.readInt())
                .withFoldLayout(FoldLayout.valueOf(readText(in)))
                .withOneStandardError(in.readBoolean())
                .withEbicGamma(in.readDouble())
                .withStarsThreshold(in.readDouble())
                .withSubsamples(in.readInt())
                .withEdgeFrequencies(in.readBoolean())
                .withSeed(in.readLong());
        double ratio = in.readDouble();
        return Double.isNaN(ratio) ? options : options.withGridRatio(ratio);
    }
}
