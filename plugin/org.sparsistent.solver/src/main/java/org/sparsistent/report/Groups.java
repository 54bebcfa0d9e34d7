package org.sparsistent.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/**
 * The user's groups among an estimate's variables.
 *
 * @param names the groups that have a variable; none if the user gave no groups
 * @param numbers each variable's group, from 1, or 0 for none
 * @param warnings where the groups do not suit the estimate
 */
record Groups(List<String> names, int[] numbers, List<String> warnings) {
    static Groups of(List<String> variables, Map<String, String> given) {
        int[] numbers = new int[variables.size()];
        if (given.isEmpty()) {
            return new Groups(List.of(), numbers, List.of());
        }
        Set<String> known = new HashSet<>(variables);
        List<String> names = new ArrayList<>();
        Map<String, Integer> numberOf = new HashMap<>();
        given.forEach((variable, group) -> {
            if (known.contains(variable) && !group.isEmpty() && numberOf.putIfAbsent(group, names.size() + 1) == null) {
                names.add(group);
            }
        });
        if (names.isEmpty()) {
            throw new InvalidInputException("None of the estimate's variables has a group. The groups name "
                    + Text.names(given.keySet()) + ", and the estimate has " + Text.names(variables)
                    + ". Give each variable's name, spelled as its column is, beside its group.");
        }
        List<String> unnamed = new ArrayList<>();
        for (int j = 0; j < numbers.length; j++) {
            numbers[j] = numberOf.getOrDefault(given.get(variables.get(j)), 0);
            if (!given.containsKey(variables.get(j))) {
                unnamed.add(variables.get(j));
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!unnamed.isEmpty()) {
            warnings.add("The groups do not name " + Text.names(unnamed) + ", shown in grey. Add a row for each, "
                    + "spelled as its column is.");
        }
        if (names.size() > Style.MOST_GROUPS) {
            warnings.add("Only " + Style.MOST_GROUPS + " groups can be told apart, so "
                    + Text.names(names.subList(Style.MOST_GROUPS, names.size())) + " are grey. Merge some groups.");
        }
        return new Groups(names, numbers, warnings);
    }

    boolean given() {
        return !names.isEmpty();
    }
}
