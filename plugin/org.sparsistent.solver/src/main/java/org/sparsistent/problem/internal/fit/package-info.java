/** Turns moments into a problem that has a minimum, and hands it to its solver. Not API. */
package org.sparsistent.problem.internal.fit;
