/** The commands. Their flags and files are the interface; these classes are not. */
package org.sparsistent.cli;
