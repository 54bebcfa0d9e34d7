/** A file's lines or a sheet's rows as records of cells, and what a cell's text means. */
package org.sparsistent.cli.csv.records;
