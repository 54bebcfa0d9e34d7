/** The portfolio node. */
package org.sparsistent.knime.portfolio;
