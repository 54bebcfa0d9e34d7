/** The parts of an .xlsx workbook (Office Open XML), streamed. */
package org.sparsistent.cli.csv.xlsx;
