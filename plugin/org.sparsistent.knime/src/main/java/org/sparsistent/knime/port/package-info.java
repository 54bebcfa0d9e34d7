/** The estimate and classifier ports. Workflows store these class names. */
package org.sparsistent.knime.port;
