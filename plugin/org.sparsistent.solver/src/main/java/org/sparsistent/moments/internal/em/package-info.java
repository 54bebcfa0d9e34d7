/** Moments of rows with missing cells, by EM (Dempster, Laird and Rubin, 1977). Not API. */
package org.sparsistent.moments.internal.em;
