package org.sparsistent.discriminant;

import org.sparsistent.matrix.internal.GaussianModel;

/**
 * One class: its prior and its Gaussian over the classifier's variables, in the data's units.
 *
 * @param name its value in the class column
 * @param prior its probability before a row is seen
 * @param means μ
 * @param gaussian its spread about μ, which the classes of a linear analysis share
 */
record ClassModel(String name, double prior, double[] means, GaussianModel gaussian) {}
