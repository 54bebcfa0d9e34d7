/** Which of an estimate's edges the data support. */
package org.sparsistent.confirmation;
