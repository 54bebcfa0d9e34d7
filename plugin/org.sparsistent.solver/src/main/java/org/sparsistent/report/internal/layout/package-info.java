/** Where a graph's nodes go, in the plane and in a row. The same graph always gives the same places. */
package org.sparsistent.report.internal.layout;
