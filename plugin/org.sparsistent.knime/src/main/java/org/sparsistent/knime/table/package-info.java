/** Between KNIME's tables and the solver's. */
package org.sparsistent.knime.table;
