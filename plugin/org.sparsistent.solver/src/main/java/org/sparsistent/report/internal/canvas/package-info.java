/** Surfaces to draw on without a browser. */
package org.sparsistent.report.internal.canvas;
