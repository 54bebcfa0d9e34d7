/** Helpers for messages, memory, keyed options and stored formats. Not API. */
package org.sparsistent.run.internal;
