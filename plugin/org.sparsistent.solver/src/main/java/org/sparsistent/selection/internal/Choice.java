package org.sparsistent.selection.internal;

import java.util.List;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.selection.PathPoint;

/**
 * The outcome of selection.
 *
 * @param fit the fit at the chosen λ
 * @param path every λ that was tried, descending
 * @param frequencies a selection frequency per edge of the fit, or none
 */
public record Choice(FitAtLambda fit, List<PathPoint> path, double[] frequencies) {}
