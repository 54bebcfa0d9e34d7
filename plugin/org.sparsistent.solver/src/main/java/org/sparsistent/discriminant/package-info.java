/** Linear and quadratic discriminant analysis on sparse estimates. */
package org.sparsistent.discriminant;
