/** The node that draws an estimate. */
package org.sparsistent.knime.view;
