package org.sparsistent.problem;

/** The matrix whose entries are penalised. Equation numbers are those of Lam and Fan (2009). */
public enum Target {
    /** The precision matrix (1.1) or the inverse correlation matrix (2.4): a zero is conditional independence. */
    PRECISION,
    /** The covariance matrix (1.3) or the correlation matrix (3.2): a zero is marginal independence. */
    COVARIANCE,
    /** The Cholesky factor (4.2 to 4.4): a zero says that an earlier variable does not predict a later one. */
    CHOLESKY;

    /** Whether the order of the variables is part of the model, so that edges point from earlier to later ones. */
    public boolean isOrdered() {
        return this == CHOLESKY;
    }
}
