package org.sparsistent.matrix.internal;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;
import org.sparsistent.run.internal.Fields;
import org.sparsistent.run.internal.Text;
import org.sparsistent.run.internal.UnknownContent;

/** The forms of a model. Each takes its sparse matrix and log det Ω; a {@link CommonPart} adds factors. */
public final class GaussianModels {
    /** A model in its stored form. */
    public static final Codec<GaussianModel> CODEC = Codec.keyed(GaussianModel::write, GaussianModels::read);

    static final Field<String> FORM = Field.of("form", Codec.TEXT);
    static final Field<LowerTriangle> MATRIX = Field.of("matrix", SparseMatrices.CODEC);
    static final Field<Double> LOG_DETERMINANT = Field.of("log_determinant", Codec.NUMBER);

    private GaussianModels() {}

    /** The model with a sparse Ω. */
    public static GaussianModel ofPrecision(LowerTriangle precision, double logDeterminant) {
        return new PrecisionModel(precision, logDeterminant);
    }

    /** The model with a sparse Σ. */
    public static GaussianModel ofCovariance(LowerTriangle covariance, double logDeterminant) {
        return new CovarianceModel(covariance, logDeterminant);
    }

    /** The model with Ω = LᵀL for a sparse lower triangular L. */
    public static GaussianModel ofRoot(LowerTriangle root, double logDeterminant) {
        return new RootModel(root, logDeterminant);
    }

    private static GaussianModel read(Fields fields) {
        String form = fields.get(FORM);
        return switch (form) {
            case PrecisionModel.FORM -> ofPrecision(fields.get(MATRIX), fields.get(LOG_DETERMINANT));
            case CovarianceModel.FORM -> ofCovariance(fields.get(MATRIX), fields.get(LOG_DETERMINANT));
            case RootModel.FORM -> ofRoot(fields.get(MATRIX), fields.get(LOG_DETERMINANT));
            case FactorModel.FORM -> FactorModel.read(fields);
            default -> throw new UnknownContent("a model of the form " + Text.quote(form));
        };
    }
}
