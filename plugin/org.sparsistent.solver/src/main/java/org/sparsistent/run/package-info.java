/** What every step shares: threads, progress, cancellation and the refusal of bad input. */
package org.sparsistent.run;
