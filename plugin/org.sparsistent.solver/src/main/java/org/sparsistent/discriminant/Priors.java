package org.sparsistent.discriminant;

/** The probability of each class before a row is seen. */
public enum Priors {
    /** Its share of the training rows that are used. */
    DATA,
    /** The same for all classes. */
    EQUAL,
    /** As given to {@link DiscriminantLearner#withPriors}. */
    GIVEN
}
