/** Helpers for messages, memory checks and stored formats. Not API. */
package org.sparsistent.run.internal;
