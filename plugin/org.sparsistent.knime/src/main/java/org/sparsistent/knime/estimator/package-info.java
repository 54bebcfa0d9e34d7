/** The three estimator nodes. Workflows store the factories' names and the settings' keys. */
package org.sparsistent.knime.estimator;
