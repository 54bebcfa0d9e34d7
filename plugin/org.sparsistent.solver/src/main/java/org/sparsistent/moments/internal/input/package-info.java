/** Reads and checks a table or a given matrix, and gives the moments of its folds and draws. Not API. */
package org.sparsistent.moments.internal.input;
