package org.sparsistent.cli.csv;

import java.nio.charset.Charset;

/**
 * What the user says about a CSV file; whatever is null is detected.
 *
 * @param encoding its character set
 * @param delimiter what separates its cells
 * @param decimal its decimal mark
 * @param headerLine the line of its header, from 1, or 0 if it has none
 */
public record CsvHints(Charset encoding, Character delimiter, Character decimal, Integer headerLine) {}
