/** What the network and the view share. */
package org.sparsistent.network.internal;
