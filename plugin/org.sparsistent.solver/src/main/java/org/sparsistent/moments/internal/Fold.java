package org.sparsistent.moments.internal;

/**
 * One split of the rows for cross-validation.
 *
 * @param training the moments of the rows outside the fold
 * @param heldOut the rows in it
 */
public record Fold(Moments training, HeldOut heldOut) {}
