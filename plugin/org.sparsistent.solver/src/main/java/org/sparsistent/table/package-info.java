/** Tables on their way in and out, free of any file format. */
package org.sparsistent.table;
