package org.sparsistent.knime.framework;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.knime.core.data.RowKey;

/**
 * The rows that stand for a view's variables in other views.
 *
 * @param variables the variable of each RowID
 */
public record SharedSelection(Map<String, String> variables) {
    Set<RowKey> rowsOf(List<String> names) {
        Set<String> wanted = new HashSet<>(names);
        return variables.keySet().stream()
                .filter(row -> wanted.contains(variables.get(row)))
                .map(RowKey::new)
                .collect(Collectors.toSet());
    }

    List<String> namesOf(Set<RowKey> rows) {
        return variables.keySet().stream()
                .filter(row -> rows.contains(new RowKey(row)))
                .map(variables::get)
                .distinct()
                .toList();
    }
}
