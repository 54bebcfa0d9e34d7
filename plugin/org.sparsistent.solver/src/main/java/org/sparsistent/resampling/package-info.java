/** Analyses that repeat a whole estimate on resampled rows: its stability, and the comparison of two groups. */
package org.sparsistent.resampling;
