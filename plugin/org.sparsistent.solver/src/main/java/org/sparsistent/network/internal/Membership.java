package org.sparsistent.network.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.network.Communities;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Puts each node in a community. */
public final class Membership {
    private Membership() {}

    /** A number per node, from 1 by falling size. A node that the given communities lack is one by itself. */
    public static int[] of(
            Communities communities,
            List<String> names,
            List<Link> links,
            Consumer<String> warnings,
            Execution execution) {
        return communities
                .given()
                .map(given -> ofGiven(given, names, warnings))
                .orElseGet(() -> Partitions.communities(
                        names.size(),
                        links.stream().mapToInt(Link::source).toArray(),
                        links.stream().mapToInt(Link::target).toArray(),
                        links.stream().mapToDouble(Link::weight).toArray(),
                        execution));
    }

    private static int[] ofGiven(Map<String, String> given, List<String> names, Consumer<String> warnings) {
        List<String> lacking =
                names.stream().filter(name -> !given.containsKey(name)).toList();
        if (lacking.size() == names.size()) {
            throw new InvalidInputException("The table of communities has none for any of the variables "
                    + Text.names(names) + (given.isEmpty() ? "" : ", but names " + Text.names(given.keySet()))
                    + ". Give each variable's name and its community, or leave the table out.");
        }
        if (!lacking.isEmpty()) {
            warnings.accept("The table of communities has none for " + Text.names(lacking)
                    + ", so each is a community by itself and all its edges are bridges. Add them to the table.");
        }
        Map<String, Integer> firsts = new HashMap<>();
        int[] members = IntStream.range(0, names.size())
                .filter(j -> given.containsKey(names.get(j)))
                .toArray();
        int[] heads = Arrays.stream(members)
                .map(j -> firsts.computeIfAbsent(given.get(names.get(j)), unseen -> j))
                .toArray();
        return Partitions.components(names.size(), heads, members);
    }
}
