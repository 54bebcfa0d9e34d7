/** Reading tables as people save them, and writing CSV safely. */
package org.sparsistent.cli.csv;
