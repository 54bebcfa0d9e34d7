package org.sparsistent.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparsistent.distribution.BillOfMaterials.Component;

/** Fails the build unless each library in a shipped jar has its licence in that jar, and a line in its NOTICE. */
public final class LicenceCheck {
    /** The licences that we ship under, each with words of its terms that a mere reference to it lacks. */
    private static final Map<String, String> TERMS = Map.of(
            "Apache-2.0", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
            "EPL-2.0", "THE ACCOMPANYING PROGRAM IS PROVIDED UNDER THE TERMS OF THIS ECLIPSE PUBLIC LICENSE",
            "MIT", "Permission is hereby granted, free of charge",
            "BSD-2-Clause", "Redistributions in binary form must reproduce",
            "BSD-3-Clause", "endorse or promote products derived from this software",
            "0BSD", "Permission to use, copy, modify, and/or distribute this software");

    private LicenceCheck() {}

    /** Takes the bill of materials, the solver's bundle, the nodes' bundle and the command line's jar. */
    public static void main(String[] files) throws IOException {
        List<String> faults = faults(
                BillOfMaterials.read(Path.of(files[0])),
                ShippedJar.read(Path.of(files[1])),
                ShippedJar.read(Path.of(files[2])),
                ShippedJar.read(Path.of(files[3])));
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The jars may not be shipped.\n" + String.join("\n", faults) + "\n");
        }
    }

    static List<String> faults(BillOfMaterials bill, ShippedJar solver, ShippedJar nodes, ShippedJar commandLine) {
        List<Component> all = bill.libraries(ref -> true);
        List<String> faults = new ArrayList<>();
        faults.addAll(faults(solver, bill.libraries(ref -> !ref.contains("/sparsistent-cli@"))));
        faults.addAll(faults(nodes, List.of()));
        faults.addAll(faults(commandLine, all));
        commandLine.credits().keySet().stream()
                .filter(name -> all.stream().map(Component::name).noneMatch(name::equals))
                .forEach(name -> faults.add("NOTICE lists " + name + ", which nothing embeds. Remove its line."));
        return faults;
    }

    private static List<String> faults(ShippedJar jar, List<Component> libraries) {
        List<String> faults = new ArrayList<>();
        for (String inner : jar.innerJars()) {
            if (libraries.stream()
                    .noneMatch(library -> inner.equals(library.name() + "-" + library.version() + ".jar"))) {
                faults.add(jar.name() + " embeds " + inner + ", which the bill of materials does not give it. "
                        + "Embed a library only as a dependency of the solver or the command line.");
            }
        }
        for (Component library : libraries) {
            fault(jar, library).ifPresent(fault -> faults.add(jar.name() + " embeds " + library.name() + fault));
        }
        return faults;
    }

    private static Optional<String> fault(ShippedJar jar, Component library) {
        List<String> offered =
                library.licences().stream().filter(TERMS::containsKey).toList();
        if (offered.isEmpty()) {
            return Optional.of(" under " + library.licences() + ", which LicenceCheck does not accept. "
                    + "Replace the library, or add a licence there that is compatible with ours.");
        }
        String licence = jar.credits().getOrDefault(library.name(), "");
        if (!offered.contains(licence)) {
            return Optional.of(", but NOTICE does not list it under " + offered.get(0) + ". Add that line.");
        }
        if (!jar.holds(library.name(), TERMS.get(licence))) {
            return Optional.of(" without the text of " + licence + ". Put it into the module's src/main/resources/"
                    + ShippedJar.FOLDERS + library.name() + ".");
        }
        return Optional.empty();
    }
}
