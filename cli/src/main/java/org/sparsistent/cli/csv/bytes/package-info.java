/** A file's bytes: unpacked, decoded, and held to the limits on size. */
package org.sparsistent.cli.csv.bytes;
