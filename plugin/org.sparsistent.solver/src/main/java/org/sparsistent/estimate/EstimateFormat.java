package org.sparsistent.estimate;

import static org.sparsistent.run.internal.StoredFormat.readNumbers;
import static org.sparsistent.run.internal.StoredFormat.readText;
import static org.sparsistent.run.internal.StoredFormat.readTexts;
import static org.sparsistent.run.internal.StoredFormat.writeNumbers;
import static org.sparsistent.run.internal.StoredFormat.writeText;
import static org.sparsistent.run.internal.StoredFormat.writeTexts;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fit;
import org.sparsistent.run.internal.StoredFormat;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.internal.Choice;
import org.sparsistent.selection.internal.TriedLambda;

/** The stored form of an estimate. A change to it needs a new version, and the old one must still be read. */
final class EstimateFormat {
    private static final StoredFormat FORMAT = new StoredFormat("estimate", 1);

    private EstimateFormat() {}

    static void write(Estimate estimate, OutputStream stream) throws IOException {
        FORMAT.write(stream, out -> {
            SettingsFormat.write(estimate.estimator(), out);
            Margins margins = estimate.margins();
            writeTexts(out, margins.columns());
            writeNumbers(out, margins.means());
            writeNumbers(out, margins.deviations());
            out.writeLong(margins.rows());
            writeTexts(out, estimate.groupColumn().stream().toList());
            writeFit(estimate.choice().fit(), estimate.target(), out);
            writePath(estimate.path(), out);
            writeNumbers(out, estimate.choice().frequencies());
            writeTexts(out, estimate.warnings());
            out.writeDouble(estimate.solveSeconds());
        });
    }

    static Estimate read(InputStream stream) throws IOException {
        return FORMAT.read(stream, (in, version) -> {
            Estimator estimator = SettingsFormat.read(in);
            Margins margins = new Margins(readTexts(in), readNumbers(in), readNumbers(in), in.readLong());
            Optional<String> group = readTexts(in).stream().findFirst();
            Fit fit = readFit(estimator.problemOptions().target(), in);
            Choice choice = new Choice(fit, readPath(in), readNumbers(in));
            return new Estimate(estimator, margins, group, choice, readTexts(in), in.readDouble());
        });
    }

    private static void writeFit(Fit fit, Target target, DataOutputStream out) throws IOException {
        Solution solution = fit.solution();
        out.writeDouble(fit.lambda());
        out.writeDouble(fit.shrinkage());
        SparseMatrices.write(out, solution.parameter());
        if (target != Target.PRECISION) {
            SparseMatrices.write(out, solution.precision());
        }
        out.writeDouble(solution.logDeterminant());
        out.writeDouble(solution.objective());
        out.writeDouble(solution.residual());
        writeText(out, solution.convergence().name());
    }

    private static Fit readFit(Target target, DataInputStream in) throws IOException {
        double lambda = in.readDouble();
        double shrinkage = in.readDouble();
        LowerTriangle parameter = SparseMatrices.read(in);
        Solution solution = new Solution(
                parameter,
                target == Target.PRECISION ? parameter : SparseMatrices.read(in),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                Convergence.valueOf(readText(in)));
        return new Fit(lambda, shrinkage, solution);
    }

    private static void writePath(List<PathPoint> path, DataOutputStream out) throws IOException {
        out.writeInt(path.size());
        for (PathPoint point : path) {
            out.writeDouble(point.lambda());
            out.writeInt(point.edges().orElse(-1));
            out.writeDouble(point.score());
            out.writeDouble(point.standardError());
            out.writeBoolean(point.converged());
            out.writeBoolean(point.chosen());
            writeTexts(out, point.failure().stream().toList());
        }
    }

    private static List<PathPoint> readPath(DataInputStream in) throws IOException {
        List<PathPoint> path = new ArrayList<>();
        for (int left = StoredFormat.readCount(in); left > 0; left--) {
            double lambda = in.readDouble();
            int edges = in.readInt();
            path.add(new TriedLambda(
                    lambda,
                    edges < 0 ? OptionalInt.empty() : OptionalInt.of(edges),
                    in.readDouble(),
                    in.readDouble(),
                    in.readBoolean(),
                    in.readBoolean(),
                    readTexts(in).stream().findFirst()));
        }
        return List.copyOf(path);
    }
}
