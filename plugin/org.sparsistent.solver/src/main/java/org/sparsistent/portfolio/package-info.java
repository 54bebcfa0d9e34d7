/** Minimum-variance portfolios under an estimate, and what they return in later rows. */
package org.sparsistent.portfolio;
