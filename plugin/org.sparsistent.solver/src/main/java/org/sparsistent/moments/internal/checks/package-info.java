/** Warnings about tables that the model does not suit. Not API. */
package org.sparsistent.moments.internal.checks;
