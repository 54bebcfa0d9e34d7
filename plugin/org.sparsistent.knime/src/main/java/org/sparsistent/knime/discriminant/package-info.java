/** The discriminant learner and predictor nodes. */
package org.sparsistent.knime.discriminant;
