/* global page, view */
/* exported centralities */
"use strict";

/** The measures of all variables among the edges that are shown, as the network's node table defines them. */
const centralities = (() => {
  /** Shortest paths take a step per variable and edge, and so many take a browser a few seconds. */
  const MOST_STEPS = 1.5e8;
  const { sources, targets, weights } = page.edges;
  const size = page.names.length;
  const zeros = () => new Float64Array(size);

  function sum(valueOf) {
    const sums = zeros();
    for (const edge of view.shown.everywhere) {
      sums[sources[edge]] += valueOf(edge);
      sums[targets[edge]] += valueOf(edge);
    }
    return sums;
  }

  /** Adds [distance, node] to a binary heap. */
  function push(heap, entry) {
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1][0] > entry[0]; at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
    }
    heap[at] = entry;
  }

  function pop(heap) {
    const [least, last] = [heap[0], heap.pop()];
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      child += heap[child + 1]?.[0] < heap[child][0] ? 1 : 0;
      if (heap[child][0] >= last[0]) {
        break;
      }
      [heap[at], at] = [heap[child], child];
    }
    if (heap.length > 0) {
      heap[at] = last;
    }
    return least;
  }

  /** Dijkstra's search: the nodes reached, nearest first, their distances, and the number of shortest paths to each. */
  function search(arcs, start) {
    const [reached, distances, counts] = [[], zeros().fill(Infinity), zeros()];
    [distances[start], counts[start]] = [0, 1];
    for (const heap = [[0, start]]; heap.length > 0;) {
      const [distance, node] = pop(heap);
      if (distance === distances[node]) {
        reached.push(node);
        for (const { to, length } of arcs[node]) {
          if (distance + length < distances[to]) {
            distances[to] = distance + length;
            counts[to] = 0;
            push(heap, [distances[to], to]);
          }
          counts[to] += distance + length === distances[to] ? counts[node] : 0;
        }
      }
    }
    return { reached, distances, counts };
  }

  /** Betweenness by Brandes' algorithm, and harmonic closeness. An edge has the length 1 / |weight|. */
  function measurePaths() {
    const arcs = page.names.map(() => []);
    for (const edge of view.shown.everywhere) {
      const length = 1 / view.strength(edge);
      arcs[sources[edge]].push({ to: targets[edge], length });
      if (!page.directed) {
        arcs[targets[edge]].push({ to: sources[edge], length });
      }
    }
    const [betweenness, closeness] = [zeros(), zeros()];
    for (let start = 0; start < size; start++) {
      const { reached, distances, counts } = search(arcs, start);
      const through = zeros();
      for (const node of reached.slice(1).reverse()) {
        for (const { to, length } of arcs[node]) {
          through[node] +=
            distances[node] + length === distances[to] ? (counts[node] / counts[to]) * (1 + through[to]) : 0;
        }
        betweenness[node] += through[node] / (page.directed ? 1 : 2);
        closeness[start] += 1 / distances[node] / (size - 1);
      }
    }
    return { betweenness, closeness };
  }

  const measured = new WeakMap();

  function paths() {
    measured.set(view.shown, measured.get(view.shown) ?? measurePaths());
    return measured.get(view.shown);
  }

  const bridges = (edge) => view.shown.numbers[sources[edge]] !== view.shown.numbers[targets[edge]];
  const tooSlow = () => size * view.shown.everywhere.length > MOST_STEPS;

  return [
    { name: "Strength", meaning: "the sum of absolute weights", values: () => sum(view.strength) },
    { name: "Expected influence", meaning: "the sum of signed weights", values: () => sum((edge) => weights[edge]) },
    {
      name: "Bridge strength",
      meaning: "the strength towards other groups or communities",
      values: () => sum((edge) => (bridges(edge) ? view.strength(edge) : 0)),
    },
    { name: "Degree", meaning: "the number of edges", values: () => sum(() => 1) },
    {
      name: "Betweenness",
      meaning: "the shortest paths that pass through",
      values: () => paths().betweenness,
      tooSlow,
    },
    { name: "Closeness", meaning: "the mean of 1 / distance to the others", values: () => paths().closeness, tooSlow },
  ];
})();
