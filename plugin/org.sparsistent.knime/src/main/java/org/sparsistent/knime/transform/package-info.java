/** The node that prepares a table for an estimator. */
package org.sparsistent.knime.transform;
