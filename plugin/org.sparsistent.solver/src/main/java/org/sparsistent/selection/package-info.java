/** How lambda is chosen. */
package org.sparsistent.selection;
