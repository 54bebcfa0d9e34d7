/** What the solvers of all targets share. Not API. */
package org.sparsistent.problem.internal;
