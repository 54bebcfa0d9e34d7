/** An estimate as a graph: tables of edges and nodes, GraphML and GEXF. */
package org.sparsistent.network;
