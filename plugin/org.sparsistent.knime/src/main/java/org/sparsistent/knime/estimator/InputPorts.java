package org.sparsistent.knime.estimator;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.node.parameters.NodeParametersInput;

/**
 * The inputs that an estimator has after its data.
 *
 * @param weights whether the next is that of pair weights, which need not be connected
 * @param samples whether the last is the table of samples, which a user adds with the node's +
 */
record InputPorts(boolean weights, boolean samples) {
    /** The name of that port's group, which workflows store. */
    static final String SAMPLES = "Samples";

    /** Those of the node that a dialog is for. */
    static InputPorts of(NodeParametersInput input) {
        PortType[] types = input.getInPortTypes();
        boolean weights = types.length > 1 && types[1].isOptional();
        return new InputPorts(weights, types.length > (weights ? 2 : 1));
    }

    List<PortType> types() {
        List<PortType> types = new ArrayList<>(List.of(BufferedDataTable.TYPE));
        if (weights) {
            types.add(BufferedDataTable.TYPE_OPTIONAL);
        }
        if (samples) {
            types.add(BufferedDataTable.TYPE);
        }
        return types;
    }

    /** The port whose columns hold the groups and the covariates. */
    int ofCauses() {
        return samples ? types().size() - 1 : 0;
    }
}
