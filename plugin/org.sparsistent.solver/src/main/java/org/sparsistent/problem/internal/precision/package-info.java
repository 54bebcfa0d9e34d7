/** The solver of the precision objectives (1.1) and (2.4). Not API. */
package org.sparsistent.problem.internal.precision;
