package org.sparsistent.knime.framework;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.impl.description.PortDescription;

/**
 * What the node repository and the help show of a node. The options' help comes from the node's parameters.
 *
 * @param name the node's name
 * @param icon the file of its icon, beside its factory
 * @param type its colour
 * @param summary one sentence
 * @param description its help, as XHTML
 * @param inputs its input ports
 * @param outputs its output ports
 * @param keywords what else a search should find it by
 * @param sources the papers behind its method
 */
public record NodeHelp(
        String name,
        String icon,
        NodeType type,
        String summary,
        String description,
        List<PortDescription> inputs,
        List<PortDescription> outputs,
        List<String> keywords,
        List<Source> sources) {}
