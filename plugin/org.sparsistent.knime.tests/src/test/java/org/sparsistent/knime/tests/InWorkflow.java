package org.sparsistent.knime.tests;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty workflow. */
abstract class InWorkflow {
    Flow flow;

    @BeforeEach
    void open() throws Exception {
        flow = new Flow();
    }

    @AfterEach
    void close() {
        flow.close();
    }
}
