/** Reading CSV files as people save them, and writing them safely. */
package org.sparsistent.cli.csv;
