package org.sparsistent.cli.files;

import java.io.IOException;
import java.util.List;

/**
 * The files that commands derive from a fit, which a new fit in the same folder outdates. Each is known by its name and
 * by a mark near its start, so that a user's own file of that name stays.
 */
final class DerivedFiles {
    /** Its companions have no mark of their own, and are always written with it. */
    private record Derived(String name, String mark, String... companions) {}

    private static final List<Derived> ALL = List.of(
            new Derived("tests.csv", "source,target,partial_correlation"),
            new Derived("loadings.csv", "name,factor,loading,standardised_loading"),
            new Derived("network-edges.csv", "source,target,weight,absolute_weight"),
            new Derived("network-nodes.csv", "name,degree,strength"),
            new Derived("network.graphml", "<key id=\"absolute_weight\""),
            new Derived("network.gexf", "<attribute id=\"absolute_weight\""),
            new Derived("coefficients.csv", "coefficient,standardised_coefficient"),
            new Derived("classifier.bin", "sparsistent classifier"),
            new Derived("predictions.csv", "P ("),
            new Derived("weights.csv", "name,weight,risk_share"),
            new Derived("portfolio.csv", "assets_held,gross_exposure"),
            new Derived("portfolio-returns.csv", "portfolio_return"),
            new Derived("scores.csv", "mahalanobis,log_density", "completed.csv"),
            new Derived(
                    "view-nodes.csv",
                    "name,community,x,y",
                    "view.html",
                    "view-network.svg",
                    "view-network.png",
                    "view-heat-map.svg",
                    "view-heat-map.png"));

    private DerivedFiles() {}

    static void outdate(OutputFolder folder) throws IOException {
        for (Derived file : ALL) {
            if (folder.start(file.name).contains(file.mark)) {
                folder.outdate(file.name);
                for (String companion : file.companions) {
                    folder.outdate(companion);
                }
            }
        }
    }
}
