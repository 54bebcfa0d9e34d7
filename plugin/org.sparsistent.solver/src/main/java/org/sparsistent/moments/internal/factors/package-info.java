/** Common factors as leading principal components: how many there are, and what they leave. Not API. */
package org.sparsistent.moments.internal.factors;
