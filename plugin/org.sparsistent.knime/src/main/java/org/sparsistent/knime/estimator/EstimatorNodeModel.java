package org.sparsistent.knime.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.VariableType;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/**
 * Every estimator. The outputs are the estimate and its tables.
 *
 * @param <P> the parameters
 */
final class EstimatorNodeModel<P extends EstimatorParameters> extends SolverNodeModel<P> implements PortObjectHolder {

    private static final double FITTING_SHARE = 0.95;

    private final InputPorts ports;
    private final List<OutputPort> tables;
    private volatile EstimatePortObject result;

    EstimatorNodeModel(Class<P> parametersClass, InputPorts ports, List<OutputPort> tables) {
        super(ports.types(), outputTypes(tables), parametersClass);
        this.ports = ports;
        this.tables = tables;
    }

    static List<PortType> outputTypes(List<OutputPort> tables) {
        List<PortType> types = new ArrayList<>(List.of(EstimatePortObject.TYPE));
        types.addAll(Collections.nCopies(tables.size(), BufferedDataTable.TYPE));
        return types;
    }

    /** The estimate, while the node is executed. */
    Optional<Estimate> estimate() {
        return Optional.ofNullable(result).map(EstimatePortObject::estimate);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        EstimatorInput input = new EstimatorInput(parameters(), ports, inputs);
        Optional<List<String>> columns = input.checkedColumns();
        if (input.estimator().confirmationOptions().pairTests() && !tables.contains(OutputPort.TESTS)) {
            throw new InvalidInputException(
                    "The tests of every pair need an output port. Add the port \"" + OutputPort.TESTS.title()
                            + "\" with the + at the node's outputs, or turn off \"Test every pair\".");
        }
        warn(ownWarnings(input));
        Target target = input.estimator().problemOptions().target();
        pushVariables(target, Optional.empty());
        List<PortObjectSpec> specs = new ArrayList<>();
        specs.add(columns.map(names -> new EstimatePortObjectSpec(names, input.group(), input.estimator()))
                .orElse(null));
        tables.forEach(table -> specs.add(table.spec(target, columns, parameters())));
        return specs.toArray(PortObjectSpec[]::new);
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        PortObjectSpec[] specs = Arrays.stream(inputs)
                .map(table -> table == null ? null : ((BufferedDataTable) table).getDataTableSpec())
                .toArray(PortObjectSpec[]::new);
        EstimatorInput input = new EstimatorInput(parameters(), ports, specs);
        Estimate estimate = input.fit(inputs, execution.phase(0, FITTING_SHARE, "Estimating"))
                .withWarnings(ownWarnings(input));
        Execution writing = execution.phase(FITTING_SHARE, 1, "Writing tables");
        EstimatePortObject port = new EstimatePortObject(estimate);
        // KNIME's tables must be made on the thread that it called.
        List<PortObject> outputs = new ArrayList<>(List.of(port));
        tables.forEach(table -> outputs.add(table.write(estimate, parameters(), context, writing)));
        warn(estimate.warnings());
        pushVariables(estimate.target(), Optional.of(estimate));
        result = port;
        return outputs.toArray(PortObject[]::new);
    }

    /** What the node has to say beyond the solver's warnings. */
    private List<String> ownWarnings(EstimatorInput input) {
        List<String> warnings = new ArrayList<>(input.warnings());
        tables.forEach(table -> table.warning(input.estimator()).ifPresent(warnings::add));
        warnings.addAll(idleBindings());
        return warnings;
    }

    /** Before execution the variables hold placeholders, so that later nodes can be configured. */
    private void pushVariables(Target target, Optional<Estimate> estimate) {
        if (target == Target.PRECISION) {
            pushFlowVariableInt(
                    "sparsistent_hidden_factors",
                    estimate.map(fit -> fit.hiddenFactorCount().orElseThrow()).orElse(0));
        }
        pushFlowVariableInt(
                "sparsistent_factors", estimate.map(Estimate::factorCount).orElse(0));
        pushFlowVariableString(
                "sparsistent_warnings",
                estimate.map(fit -> String.join("\n", fit.warnings())).orElse(""));
        pushFlowVariableDouble(
                "sparsistent_shrinkage", estimate.map(Estimate::shrinkage).orElse(0.0));
        pushFlowVariable(
                "sparsistent_converged",
                VariableType.BooleanType.INSTANCE,
                estimate.map(Estimate::converged).orElse(false));
        pushFlowVariableDouble(
                "sparsistent_residual", estimate.map(Estimate::residual).orElse(0.0));
        pushFlowVariableInt(
                "sparsistent_confirmed_edges",
                estimate.map(fit -> fit.confirmedEdgeCount().orElseThrow()).orElse(0));
        pushFlowVariableInt(
                "sparsistent_edges", estimate.map(Estimate::edgeCount).orElse(0));
        pushFlowVariableDouble(
                "sparsistent_lambda", estimate.map(Estimate::lambda).orElse(0.0));
    }

    /** The views select variables by name, which are the RowIDs of the square tables. */
    @Override
    protected OptionalInt selectionSource(int output) {
        boolean byVariable = output == 0 || tables.get(output - 1).isSquare();
        return byVariable ? OptionalInt.of(0) : OptionalInt.empty();
    }

    @Override
    protected void reset() {
        result = null;
    }

    @Override
    public PortObject[] getInternalPortObjects() {
        return result == null ? new PortObject[0] : new PortObject[] {result};
    }

    @Override
    public void setInternalPortObjects(PortObject[] objects) {
        result = objects.length == 0 ? null : (EstimatePortObject) objects[0];
    }
}
