/** How rows become a sample covariance matrix. */
package org.sparsistent.moments;
