package org.sparsistent.discriminant;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.run.Execution;
import org.sparsistent.table.TableLayout;

/** The terms of the classes' scores, made as they are read, since a quadratic analysis can have millions. */
final class Coefficients extends AbstractList<Coefficients.Term> {
    private static final TableLayout<Term> LAYOUT = TableLayout.<Term>empty()
            .text("class", Term::className)
            .text("term", Term::kind)
            .text("variable", Term::variable)
            .text("second_variable", Term::secondVariable)
            .number("coefficient", Term::coefficient)
            .number("standardised_coefficient", Term::standardised)
            .number("class_mean", Term::mean)
            .number("prior", Term::prior);

    /** One row of the table; what does not apply is null. */
    record Term(
            String className,
            String kind,
            String variable,
            String secondVariable,
            double coefficient,
            Double standardised,
            Double mean,
            Double prior,
            Double smoothing) {
        /** A term of nothing but variables. */
        Term(String className, String kind, String variable, String secondVariable, double coefficient) {
            this(className, kind, variable, secondVariable, coefficient, null, null, null, null);
        }
    }

    private final Mixture mixture;
    private final Optional<Calibration> calibration;
    private final double temperature;
    private final boolean quadratic;
    private final List<LinearScore> linearParts;

    /** Each class's Ω for a quadratic analysis; with factors, the sparse Θ of Ω = Θ − WᵀW. */
    private final List<LowerTriangle> precisions;

    private final int[] classStarts;

    Coefficients(Analysis analysis, Mixture mixture, Optional<Calibration> calibration, Execution execution) {
        this.mixture = mixture;
        this.calibration = calibration;
        temperature = calibration.map(Calibration::temperature).orElse(1.0);
        quadratic = analysis == Analysis.QUADRATIC;
        int p = mixture.variables().size();
        double[] centre = quadratic ? new double[p] : mixture.centre();
        linearParts = mixture.classes().stream()
                .map(model -> new LinearScore(model, centre, execution))
                .toList();
        precisions = quadratic
                ? mixture.classes().stream()
                        .map(model -> model.gaussian().remainder().precision(execution))
                        .toList()
                : List.of();
        classStarts = new int[mixture.classes().size() + 1];
        for (int k = 0; k < mixture.classes().size(); k++) {
            int products = quadratic ? p + precisions.get(k).entries() : 0;
            classStarts[k + 1] = Math.addExact(classStarts[k], 1 + p + products + p * corrections(k).length);
        }
    }

    static TableLayout<Term> layout(boolean calibrated) {
        return calibrated ? LAYOUT.number("smoothing", Term::smoothing) : LAYOUT;
    }

    @Override
    public int size() {
        return classStarts[classStarts.length - 1];
    }

    @Override
    public Term get(int index) {
        int found = Arrays.binarySearch(classStarts, index);
        int k = found >= 0 ? found : -found - 2;
        ClassModel model = mixture.classes().get(k);
        int j = index - classStarts[k] - 1;
        if (j < 0) {
            double intercept = linearParts.get(k).intercept(temperature)
                    + (quadratic ? model.gaussian().logDeterminant() / 2 / temperature : 0);
            Double smoothing = calibration.map(own -> own.smoothing()[k]).orElse(null);
            return new Term(model.name(), "intercept", null, null, intercept, null, null, model.prior(), smoothing);
        }
        int p = mixture.variables().size();
        if (j >= p) {
            int pastProducts = j - 2 * p - precisions.get(k).entries();
            if (pastProducts < 0) {
                return product(model, precisions.get(k), j - p);
            }
            int factor = pastProducts / p;
            double weight = corrections(k)[factor][pastProducts % p] / Math.sqrt(temperature);
            return new Term(model.name(), "factor_" + (factor + 1), name(pastProducts % p), null, weight);
        }
        double slope = linearParts.get(k).slope(j) / temperature;
        Double standardised = quadratic ? null : slope * mixture.deviations()[j];
        return new Term(model.name(), "linear", name(j), null, slope, standardised, model.means()[j], null, null);
    }

    /** The rows w of W, each of which adds (w·x)² / 2 to a quadratic score. */
    private double[][] corrections(int k) {
        return (quadratic ? mixture.classes().get(k).gaussian().common() : CommonPart.NONE).corrections();
    }

    /** A term of −xᵀΩx / 2. They follow the rows of Ω, each with its pairs and then its square. */
    private Term product(ClassModel model, LowerTriangle precision, int place) {
        int row = firstReaching(place, precision.size(), i -> precision.rowEnd(i) + i);
        int entry = place - row;
        boolean square = entry == precision.rowEnd(row);
        double coefficient = square ? -precision.diagonal(row) / 2 : -precision.value(entry);
        String first = name(square ? row : precision.column(entry));
        return new Term(model.name(), "quadratic", first, name(row), coefficient / temperature);
    }

    /** The least i below {@code count} at which an increasing function is at least {@code value}. */
    private static int firstReaching(int value, int count, IntUnaryOperator function) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (function.applyAsInt(middle) >= value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private String name(int variable) {
        return mixture.variables().get(variable);
    }
}
