/** An estimate as a self-contained HTML page. */
package org.sparsistent.report;
