/** The estimator, its certified result, and that result's tables and stored form. */
package org.sparsistent.estimate;
