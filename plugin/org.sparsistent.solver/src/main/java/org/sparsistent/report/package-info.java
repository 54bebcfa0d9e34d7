/** An estimate as a self-contained HTML page, and as pictures. */
package org.sparsistent.report;
