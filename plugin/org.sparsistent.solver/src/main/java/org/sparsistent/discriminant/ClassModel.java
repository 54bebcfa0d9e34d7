package org.sparsistent.discriminant;

import org.sparsistent.matrix.LowerTriangle;

/**
 * One class: its prior and its Gaussian over the classifier's variables, in the data's units.
 *
 * @param name its value in the class column
 * @param prior its probability before a row is seen
 * @param means μ
 * @param precision Ω, which the classes of a linear analysis share
 * @param logDeterminant log det Ω
 */
record ClassModel(String name, double prior, double[] means, LowerTriangle precision, double logDeterminant) {}
