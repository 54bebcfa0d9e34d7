/** What an estimate holds, for the solver's later steps. Not API. */
package org.sparsistent.estimate.internal;
