/** One type per target. Not API. */
package org.sparsistent.problem.internal.targets;
