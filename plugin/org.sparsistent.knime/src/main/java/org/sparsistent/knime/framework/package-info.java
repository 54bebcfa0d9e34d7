/** What all nodes share. Only this package may import KNIME's internal packages. */
package org.sparsistent.knime.framework;
