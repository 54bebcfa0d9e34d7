package org.sparsistent.knime.framework;

import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeModel;
import org.knime.core.util.ThreadPool;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;

/** Runs the solver on KNIME's threads and under its progress bar. */
final class Executions {
    /** KNIME passes on only the errors of loggers outside its own packages. Each line names its node anyway. */
    static final NodeLogger LOGGER = NodeLogger.getLogger(NodeModel.class);

    private Executions() {}

    /** Extra threads come from KNIME's pool only while it has free ones, so all nodes together keep to its limit. */
    static Execution within(ExecutionMonitor monitor) {
        ThreadPool pool = Objects.requireNonNullElse(ThreadPool.currentPool(), KNIMEConstants.GLOBAL_THREAD_POOL);
        return Execution.withDefaults()
                .withExecutor(task -> {
                    if (pool.trySubmit(task) == null) {
                        throw new RejectedExecutionException("KNIME has no free thread.");
                    }
                })
                .withMonitor(new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        try {
                            monitor.checkCanceled();
                            return false;
                        } catch (CanceledExecutionException cancelled) {
                            return true;
                        }
                    }

                    @Override
                    public void progress(double fraction, String phase) {
                        monitor.setProgress(Math.min(1, fraction), phase);
                    }

                    @Override
                    public void notice(String text) {
                        LOGGER.warn(text);
                    }

                    @Override
                    public void debug(Supplier<String> line) {
                        LOGGER.debug((Supplier<Object>) line::get);
                    }
                });
    }
}
