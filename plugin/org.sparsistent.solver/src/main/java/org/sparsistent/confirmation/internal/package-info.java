/** Confirming edges, refitting on them, and testing every pair. Not API. */
package org.sparsistent.confirmation.internal;
