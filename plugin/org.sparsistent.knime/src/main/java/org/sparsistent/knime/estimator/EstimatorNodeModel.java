package org.sparsistent.knime.estimator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.VariableType;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/**
 * All three estimators. The outputs are the estimate, the matrix, the edges, the path, the variables, and last
 * Cholesky's factor or, where they were added, the optional ports.
 *
 * @param <P> the parameters
 */
final class EstimatorNodeModel<P extends EstimatorParameters> extends SolverNodeModel<P> implements PortObjectHolder {

    private static final int MATRIX_PORT = 1;
    private static final int FACTOR_PORT = 5;
    private static final double FITTING_SHARE = 0.95;

    private final Target target;
    private final List<OptionalPort> added;
    private volatile EstimatePortObject result;

    EstimatorNodeModel(Target target, Class<P> parametersClass, List<OptionalPort> added) {
        super(inputTypes(), outputTypes(target, added.size()), parametersClass);
        this.target = target;
        this.added = added;
    }

    static List<PortType> inputTypes() {
        return List.of(BufferedDataTable.TYPE, BufferedDataTable.TYPE_OPTIONAL);
    }

    static List<PortType> outputTypes(Target target, int optionalPorts) {
        List<PortType> types = new ArrayList<>(List.of(EstimatePortObject.TYPE));
        types.addAll(Collections.nCopies((target == Target.CHOLESKY ? 5 : 4) + optionalPorts, BufferedDataTable.TYPE));
        return types;
    }

    /** The estimate, while the node is executed. */
    Optional<Estimate> estimate() {
        return Optional.ofNullable(result).map(EstimatePortObject::estimate);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        EstimatorInput input = new EstimatorInput(parameters(), (DataTableSpec) inputs[0], (DataTableSpec) inputs[1]);
        List<String> columns = input.checkedColumns();
        if (parameters().testsPairs() && !added.contains(OptionalPort.TESTS)) {
            throw new InvalidInputException(
                    "The tests of every pair need an output port. Add the port \"" + OptionalPort.TESTS.group()
                            + "\" with the + at the node's outputs, or turn off \"Test every pair\".");
        }
        warn(ownWarnings(input));
        pushVariables(Optional.empty());
        List<PortObjectSpec> specs = new ArrayList<>(List.of(
                new EstimatePortObjectSpec(columns, input.group()),
                squareSpec(columns, matrixKind()),
                OutputTables.spec(EstimateTables.edgeColumns()),
                OutputTables.spec(EstimateTables.pathColumns()),
                OutputTables.spec(EstimateTables.variableColumns(target))));
        if (target == Target.CHOLESKY) {
            specs.add(squareSpec(columns, factorKind()));
        }
        added.forEach(optional -> specs.add(optional.spec()));
        return specs.toArray(PortObjectSpec[]::new);
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        BufferedDataTable table = (BufferedDataTable) inputs[0];
        BufferedDataTable weights = (BufferedDataTable) inputs[1];
        EstimatorInput input = new EstimatorInput(
                parameters(), table.getDataTableSpec(), weights == null ? null : weights.getDataTableSpec());
        Estimate estimate = input.fit(table, weights, execution.phase(0, FITTING_SHARE, "Estimating"))
                .withWarnings(ownWarnings(input));
        Execution writing = execution.phase(FITTING_SHARE, 1, "Writing tables");
        EstimatePortObject port = new EstimatePortObject(estimate);
        // KNIME's tables must be made on the thread that it called.
        List<PortObject> outputs = new ArrayList<>(List.of(
                port,
                square(estimate, matrixKind(), context, writing),
                OutputTables.write(EstimateTables.edges(estimate), context, writing),
                OutputTables.write(EstimateTables.path(estimate), context, writing),
                OutputTables.write(EstimateTables.variables(estimate), context, writing)));
        if (target == Target.CHOLESKY) {
            outputs.add(square(estimate, factorKind(), context, writing));
        }
        for (OptionalPort optional : added) {
            outputs.add(optional.table(estimate)
                    .map(rows -> OutputTables.write(rows, context, writing))
                    .orElseGet(() -> OutputTables.empty(optional.spec(), context)));
        }
        warn(estimate.warnings());
        pushVariables(Optional.of(estimate));
        result = port;
        return outputs.toArray(PortObject[]::new);
    }

    /** What the node has to say beyond the solver's warnings. */
    private List<String> ownWarnings(EstimatorInput input) {
        List<String> warnings = new ArrayList<>(input.warnings());
        added.forEach(port -> port.warning(parameters()).ifPresent(warnings::add));
        warnings.addAll(idleBindings());
        return warnings;
    }

    private Optional<MatrixKind> matrixKind() {
        return Optional.of(parameters().matrix)
                .filter(choice -> choice != Choices.Matrix.NONE)
                .map(choice -> Choices.as(MatrixKind.class, choice));
    }

    private Optional<MatrixKind> factorKind() {
        return matrixKind().map(wanted -> MatrixKind.CHOLESKY_FACTOR);
    }

    private static DataTableSpec squareSpec(List<String> columns, Optional<MatrixKind> kind) {
        return kind.map(wanted -> OutputTables.squareSpec(
                        columns, wanted == MatrixKind.CORRELATION || wanted == MatrixKind.PARTIAL_CORRELATION))
                .orElseGet(DataTableSpec::new);
    }

    private static BufferedDataTable square(
            Estimate estimate, Optional<MatrixKind> kind, ExecutionContext context, Execution execution) {
        DataTableSpec spec = squareSpec(estimate.columns(), kind);
        return kind.isEmpty()
                ? OutputTables.empty(spec, context)
                : OutputTables.write(EstimateTables.matrix(estimate, kind.get(), execution), spec, context, execution);
    }

    /** Before execution the variables hold placeholders, so that later nodes can be configured. */
    private void pushVariables(Optional<Estimate> estimate) {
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
        boolean byVariable = output <= MATRIX_PORT || target == Target.CHOLESKY && output == FACTOR_PORT;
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
