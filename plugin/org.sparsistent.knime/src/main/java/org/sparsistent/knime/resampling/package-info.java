/** The nodes that repeat an estimate on resampled rows: Sparse Network Stability and Sparse Network Comparison. */
package org.sparsistent.knime.resampling;
