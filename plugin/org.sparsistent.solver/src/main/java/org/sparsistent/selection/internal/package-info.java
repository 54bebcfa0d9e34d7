/**
 * The choice of λ. A {@link Criterion} scores a λ, a {@link SearchPolicy} says where to go next and when to stop, and
 * {@link LambdaPath} walks the grid with both. {@link BranchAndBoundSearch} finds a small resample's λ without a path.
 * Not API.
 */
package org.sparsistent.selection.internal;
