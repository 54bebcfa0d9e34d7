package org.sparsistent.selection.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sparsistent.estimate.Tables;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;

/** Collects the lines for a debug log. */
final class Log implements Monitor {
    final List<String> lines = new ArrayList<>();

    Execution execution() {
        return Tables.ONE_THREAD.withMonitor(this);
    }

    @Override
    public void debug(Supplier<String> line) {
        lines.add(line.get());
    }

    boolean has(String words) {
        return lines.stream().anyMatch(line -> line.contains(words));
    }
}
