package org.sparsistent.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.network.internal.Centralities;
import org.sparsistent.network.internal.Link;
import org.sparsistent.network.internal.Membership;
import org.sparsistent.network.internal.NodeSums;
import org.sparsistent.network.internal.Partitions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.TableLayout;

/**
 * The graph of an estimate: a node for each of {@link Estimate#columns}, and an edge for each {@link Edge} that is
 * strong enough. The same estimate and options give the same bits. Immutable.
 */
public final class Network {
    /** The graph library's objects and the text of both documents while they are built. */
    private static final int DOUBLES_PER_EDGE = 120;

    /** Some seconds of shortest paths. Neighbourhood selection is for tables whose components can take hours. */
    private static final double MOST_NODES_TIMES_EDGES = 2e7;

    /** The ratio of standard deviations beyond which Cholesky weights mostly reflect units. */
    private static final double MIXED_UNITS = 100;

    private static final String PROBABILITY = "probability";

    private static final TableLayout<Node> NODES = TableLayout.<Node>empty()
            .text("name", Node::name)
            .integer("degree", Node::degree)
            .number("strength", node -> node.sums().strength()[node.place()])
            .number("betweenness", Node::betweenness)
            .number("closeness", Node::closeness)
            .integer("component", Node::component)
            .integer("community", Node::community)
            .flag("used", Node::used)
            .number("expected_influence", node -> node.sums().influence()[node.place()])
            .number("bridge_strength", node -> node.sums().bridgeStrength()[node.place()])
            .number("predictability", Node::predictability)
            .number("two_step_influence", node -> node.sums().twoStepInfluence()[node.place()])
            .number("bridge_influence", node -> node.sums().bridgeInfluence()[node.place()])
            .text("community_name", Node::communityName);

    private record Node(
            String name,
            int degree,
            NodeSums sums,
            int place,
            double betweenness,
            double closeness,
            int component,
            int community,
            boolean used,
            double predictability,
            String communityName) {}

    private final List<String> names;
    private final List<Link> links;
    private final boolean directed;
    private final List<Node> nodes;
    private final GraphDocuments documents;
    private final List<String> warnings;

    private Network(Estimate estimate, NetworkOptions options, Execution execution) {
        names = estimate.columns();
        directed = estimate.target().isOrdered();
        Set<String> variables = Set.copyOf(estimate.variables());
        links = links(estimate, variables, options);
        Heap.require(
                (double) DOUBLES_PER_EDGE * links.size(),
                "A network of " + Text.count(links.size(), "edge"),
                "Set a minimum weight");
        List<String> found = new ArrayList<>();
        nodes = measure(estimate, options.communities(), found::add, execution);
        documents = new GraphDocuments(
                names,
                nodes(),
                links,
                edgeLayout(names, options.absoluteWeights() ? Link::absoluteWeight : Link::weight)
                        .number("distance", Link::distance)
                        .number(PROBABILITY, Link::probability)
                        .fill(links),
                directed);
        found.addAll(warningsAbout(estimate, options));
        warnings = List.copyOf(found);
    }

    /**
     * Builds the network and measures its nodes, in a time of the order of nodes × edges.
     *
     * @throws org.sparsistent.run.InvalidInputException if it has too many edges for the heap, or communities are given
     *     for none of its nodes
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public static Network of(Estimate estimate, NetworkOptions options, Execution execution) {
        return new Network(estimate, options, execution);
    }

    /** The columns of {@link #edges}. */
    public static List<Column> edgeColumns() {
        return tableLayout(List.of()).columns();
    }

    /** The columns of {@link #nodes}. */
    public static List<Column> nodeColumns() {
        return NODES.columns();
    }

    /** Whether edges point from earlier to later variables, as those of a Cholesky estimate do. */
    public boolean directed() {
        return directed;
    }

    /** A row per edge. Its stability is {@link Edge#frequency}. */
    public ResultTable edges() {
        return tableLayout(names).fill(links);
    }

    /**
     * A row per node. Strength sums absolute weights and expected influence signed ones, and the bridge measures only
     * those of edges that leave a node's community. Betweenness counts shortest paths and closeness is the mean of 1 /
     * distance to the other nodes, where an edge has the length 1 / |weight|. Components and communities ignore
     * direction, and are numbered from 1 by falling size. Predictability is the R² of a variable given the others, in
     * the fitted rows and under the whole estimate. It is missing for an estimate that was stored without it.
     */
    public ResultTable nodes() {
        return NODES.fill(nodes);
    }

    /**
     * Both tables as a GraphML document, to be written as UTF-8. Edges also have their {@code distance}, 1 / |weight|.
     * A node's id is its name where the schema allows that, and else the name with underscores for other characters.
     */
    public String graphMl() {
        return documents.graphMl();
    }

    /** Both tables and the edges' {@code distance} as a GEXF 1.2 document, to be written as UTF-8. */
    public String gexf() {
        return documents.gexf();
    }

    /** What was changed or is doubtful, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    private static TableLayout<Link> tableLayout(List<String> names) {
        return edgeLayout(names, Link::weight).number(PROBABILITY, Link::probability);
    }

    private static TableLayout<Link> edgeLayout(List<String> names, Function<Link, Double> weight) {
        return TableLayout.<Link>empty()
                .text("source", link -> names.get(link.source()))
                .text("target", link -> names.get(link.target()))
                .number("weight", weight)
                .number("absolute_weight", Link::absoluteWeight)
                .integer("sign", Link::sign)
                .number("stability", Link::stability)
                .flag("confirmed", Link::confirmed);
    }

    private List<Link> links(Estimate estimate, Set<String> variables, NetworkOptions options) {
        int[] places = IntStream.range(0, names.size())
                .filter(j -> variables.contains(names.get(j)))
                .toArray();
        return estimate.edges().stream()
                .filter(edge -> Math.abs(edge.weight()) >= options.minimumWeight())
                .filter(edge -> !options.confirmedOnly() || edge.confirmed().orElse(true))
                .map(edge -> new Link(
                        places[edge.source()],
                        places[edge.target()],
                        edge.weight(),
                        edge.frequency().orElse(Double.NaN),
                        edge.confirmed().orElse(null),
                        edge.probability().orElse(Double.NaN)))
                .toList();
    }

    private List<Node> measure(Estimate estimate, Communities wanted, Consumer<String> doubts, Execution execution) {
        int size = names.size();
        int[] degrees = new int[size];
        for (Link link : links) {
            degrees[link.source()]++;
            degrees[link.target()]++;
        }
        EstimateContent fitted = EstimateContent.of(estimate);
        double[] predictability = fitted.margins().ofColumns(fitted.predictability());
        int[] components = Partitions.components(size, links);
        int[] communities = Membership.of(wanted, names, links, doubts, execution.phase(0, 0.1, "Finding communities"));
        NodeSums sums = NodeSums.of(links, communities);
        double mostWork = estimate.estimator().problemOptions().isNeighbourhoodSelection()
                ? MOST_NODES_TIMES_EDGES
                : Double.POSITIVE_INFINITY;
        Centralities centralities = new Centralities(
                components, links, directed, mostWork, execution.phase(0.1, 1, "Finding shortest paths"));
        long unmeasured = IntStream.range(0, size)
                .filter(j -> Double.isNaN(centralities.closeness(j)))
                .count();
        if (unmeasured > 0) {
            doubts.accept("Betweenness and closeness are missing for " + Text.count(unmeasured, "node")
                    + ", whose component is too large to find all shortest paths in. A minimum weight can split it.");
        }
        return IntStream.range(0, size)
                .mapToObj(j -> new Node(
                        names.get(j),
                        degrees[j],
                        sums,
                        j,
                        centralities.betweenness(j),
                        centralities.closeness(j),
                        components[j],
                        communities[j],
                        fitted.margins().deviations()[j] > 0,
                        predictability[j],
                        wanted.given().map(given -> given.get(names.get(j))).orElse(null)))
                .toList();
    }

    private List<String> warningsAbout(Estimate estimate, NetworkOptions options) {
        List<String> found = new ArrayList<>();
        int offered = options.confirmedOnly()
                ? estimate.confirmedEdgeCount().orElse(estimate.edgeCount())
                : estimate.edgeCount();
        if (options.confirmedOnly() && estimate.confirmedEdgeCount().isEmpty()) {
            found.add("The estimate was stored without confirmation, so the "
                    + "network has all its edges. Estimate again to confirm them.");
        } else if (offered == 0 && estimate.edgeCount() > 0) {
            found.add("None of the estimate's " + Text.count(estimate.edgeCount(), "edge")
                    + " is confirmed, so the network is empty. Add rows, "
                    + "raise the false discovery rate, or export all edges.");
        }
        if (links.isEmpty() && offered > 0) {
            found.add("The minimum weight " + Text.number(options.minimumWeight()) + " leaves none of the estimate's "
                    + Text.count(offered, "edge") + ". Lower it.");
        }
        DoubleSummaryStatistics deviations =
                Arrays.stream(estimate.standardDeviations()).summaryStatistics();
        if (directed && !links.isEmpty() && deviations.getMax() > MIXED_UNITS * deviations.getMin()) {
            found.add("Cholesky weights are in the data's units, and the standard deviations run from "
                    + Text.number(deviations.getMin()) + " to " + Text.number(deviations.getMax()) + ", so the "
                    + "nodes' measures mostly reflect units. Standardise the columns before estimating.");
        }
        List<String> respelled = documents.respelledNames();
        if (!respelled.isEmpty()) {
            found.add("XML cannot hold every character of some names, so GraphML and GEXF spell them "
                    + Text.names(respelled) + ". Rename those columns or communities to avoid this.");
        }
        return found;
    }
}
