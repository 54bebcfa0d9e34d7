package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeID;

/** The checks on the data that depend on how a KNIME table is read. */
class ChecksTest extends InWorkflow {
    @Test
    void estimatorsWarnOfATableOfTaxaAndOfALongOne() throws Exception {
        // Unquoted, CSV Reader would take the header for a comment.
        StringBuilder taxa = new StringBuilder("\"#OTU ID\",gut1,gut2\n");
        StringBuilder returns = new StringBuilder("date,ticker,ret\n");
        for (int row = 0; row < 30; row++) {
            taxa.append("taxon %s,%d,%d\n".formatted((char) ('A' + row % 26), row * 7 % 31, row * 11 % 29));
            returns.append("2024-01-%02d,S%d,0.0%d\n".formatted(1 + row / 3, row % 3, row * 7 % 31));
        }
        NodeID ofTaxa = flow.run(flow.add(Flow.PRECISION, flow.read("taxa.csv", taxa.toString())));
        assertTrue(flow.message(ofTaxa).contains("first column is headed \"#OTU ID\""), flow.message(ofTaxa));
        NodeID ofReturns = flow.run(flow.add(Flow.PRECISION, flow.read("long.csv", returns.toString())));
        assertTrue(flow.message(ofReturns).contains("pivot"), flow.message(ofReturns));
        assertTrue(flow.message(flow.run(flow.add(Flow.PORTFOLIO, ofReturns))).contains("pivot"));
    }
}
