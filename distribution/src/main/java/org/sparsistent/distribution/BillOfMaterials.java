package org.sparsistent.distribution;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The parts of a CycloneDX file that the check of licences needs. */
record BillOfMaterials(Metadata metadata, List<Component> components, List<Dependency> dependencies) {
    record Metadata(Component component) {}

    record Component(@SerializedName("bom-ref") String ref, String name, String version, List<Choice> licenses) {
        /** The licences that it is offered under: their SPDX ids, or else their names. */
        List<String> licences() {
            return Objects.requireNonNullElse(licenses, List.<Choice>of()).stream()
                    .map(Choice::label)
                    .toList();
        }
    }

    record Choice(Licence license, String expression) {
        String label() {
            return license == null ? expression : license.id() == null ? license.name() : license.id();
        }
    }

    record Licence(String id, String name) {}

    record Dependency(String ref, List<String> dependsOn) {}

    static BillOfMaterials read(Path file) throws IOException {
        return new Gson().fromJson(Files.readString(file), BillOfMaterials.class);
    }

    /** The libraries of others that the product needs, following only the references that pass. */
    List<Component> libraries(Predicate<String> followed) {
        Set<String> reached = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(metadata.component().ref()));
        while (!open.isEmpty()) {
            String ref = open.pop();
            if (followed.test(ref) && reached.add(ref)) {
                dependencies.stream()
                        .filter(dependency -> dependency.ref().equals(ref) && dependency.dependsOn() != null)
                        .forEach(dependency -> open.addAll(dependency.dependsOn()));
            }
        }
        return components.stream()
                .filter(component -> reached.contains(component.ref()))
                .filter(component -> !component.ref().startsWith("pkg:maven/org.sparsistent/"))
                .toList();
    }
}
