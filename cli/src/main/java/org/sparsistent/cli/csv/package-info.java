/**
 * Reading records as a table, as people save it, and writing CSV safely. The data flows from {@code bytes} and
 * {@code xlsx} to {@code records}, and from there to this package or to {@code matrix}.
 */
package org.sparsistent.cli.csv;
