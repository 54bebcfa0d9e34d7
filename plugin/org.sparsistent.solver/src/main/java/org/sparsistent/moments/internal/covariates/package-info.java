/** Regresses known causes out of the columns. Not API. */
package org.sparsistent.moments.internal.covariates;
