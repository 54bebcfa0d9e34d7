/** Paths over lambda and the rules that score them. Not API. */
package org.sparsistent.selection.internal;
