/** The covariance and correlation objectives. Not API. */
package org.sparsistent.problem.internal.covariance;
