package org.sparsistent.knime.resampling;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Section;
import org.sparsistent.knime.network.CommunityParameters;

/** The sections of the dialogs, in order. */
final class Sections {
    private Sections() {}

    @Section(title = "Groups")
    interface Groups {}

    @Section(title = "Draws")
    @After(Groups.class)
    interface Draws {}

    @Section(title = "Tests")
    @After(Draws.class)
    @Before(CommunityParameters.Table.class)
    interface Tests {}
}
