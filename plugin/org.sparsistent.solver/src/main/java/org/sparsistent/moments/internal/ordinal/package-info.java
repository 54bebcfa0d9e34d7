/** Polychoric (Olsson, 1979) and polyserial (Olsson, Drasgow and Dorans, 1982) correlations. Not API. */
package org.sparsistent.moments.internal.ordinal;
