/** The node that scores and completes rows. */
package org.sparsistent.knime.apply;
