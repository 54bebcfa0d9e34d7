package org.sparsistent.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Which variables belong together, such as the items of a questionnaire's scale. Immutable. */
public final class Communities {
    private final Optional<Map<String, String>> given;

    private Communities(Optional<Map<String, String>> given) {
        this.given = given;
    }

    /** Those that the Leiden algorithm finds in the network. */
    public static Communities detected() {
        return new Communities(Optional.empty());
    }

    /**
     * The community of each name. A name or a community that is null or blank says nothing.
     *
     * @throws InvalidInputException if a name has two communities
     */
    public static Communities of(List<String> names, List<String> communities) {
        if (names.size() != communities.size()) {
            throw new IllegalArgumentException(names.size() + " names have " + communities.size() + " communities.");
        }
        Map<String, String> given = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            String community = communities.get(k);
            if (name != null && !name.isBlank() && community != null && !community.isBlank()) {
                String earlier = given.put(name, community);
                if (earlier != null && !earlier.equals(community)) {
                    throw new InvalidInputException("The variable " + Text.quote(name) + " has two communities, "
                            + Text.quote(earlier) + " and " + Text.quote(community) + ". Keep one.");
                }
            }
        }
        return new Communities(Optional.of(Collections.unmodifiableMap(given)));
    }

    /** The community of each name; empty if they are detected. */
    public Optional<Map<String, String>> given() {
        return given;
    }
}
