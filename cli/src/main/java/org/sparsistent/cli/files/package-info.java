/** The inputs and the output folder of a command. */
package org.sparsistent.cli.files;
