/** The network export node. */
package org.sparsistent.knime.network;
