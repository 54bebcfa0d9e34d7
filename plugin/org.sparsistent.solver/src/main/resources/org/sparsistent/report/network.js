/* global page */
"use strict";

(() => {
  const { colours, directed } = page;
  const { names, degrees, edges } = page.network;
  const STEPS = 300;
  const GRAVITY = 0.6;
  const MARGIN = 24;
  const section = document.getElementById("network");
  const strongest = edges.length > 0 ? Math.abs(edges[0][2]) : 1;
  const share = (edge) => Math.abs(edge[2]) / strongest;

  /**
   * Places the nodes by Fruchterman and Reingold's forces, from a fixed start. ECharts' own force layout neither fits
   * itself to the chart nor takes the same course twice.
   */
  function layOut() {
    const radius = Math.sqrt(names.length);
    const points = names.map((_, j) => {
      const angle = (2 * Math.PI * j) / names.length;
      return { x: radius * Math.cos(angle), y: radius * Math.sin(angle), dx: 0, dy: 0 };
    });
    const attract = (a, b, force) => {
      const [x, y] = [b.x - a.x, b.y - a.y];
      const factor = force(x * x + y * y + 1e-6);
      a.dx += factor * x;
      a.dy += factor * y;
      b.dx -= factor * x;
      b.dy -= factor * y;
    };
    const repulsion = (squared) => -1 / squared - 0.5 / (squared * squared);
    for (let step = 0; step < STEPS; step++) {
      points.forEach((a, i) => {
        a.dx = -GRAVITY * a.x;
        a.dy = -GRAVITY * a.y;
        for (let j = 0; j < i; j++) {
          attract(a, points[j], repulsion);
        }
      });
      for (const edge of edges) {
        attract(points[edge[0]], points[edge[1]], (squared) => 1.5 * share(edge) * Math.sqrt(squared));
      }
      const reach = 0.3 * radius * (1 - step / STEPS) ** 2;
      for (const point of points) {
        const scale = Math.min(0.5, reach / Math.hypot(point.dx, point.dy));
        point.x += scale * point.dx;
        point.y += scale * point.dy;
      }
    }
    return points;
  }

  /** The layout in pixels, with its proportions kept. A few nodes are not spread over the whole chart. */
  function fit(points, chart) {
    const [width, height] = ["x", "y"].map((axis) => {
      const values = points.map((point) => point[axis]);
      return Math.max(...values) - Math.min(...values);
    });
    const scale = Math.min((chart.getWidth() - 4 * MARGIN) / width, (chart.getHeight() - 2 * MARGIN) / height, 110);
    // ECharts takes a side without extent to be 2 long.
    const box = { left: "center", top: "middle", width: scale * width || 2, height: scale * height || 2 };
    return { box, places: points.map(({ x, y }) => ({ x: scale * x, y: scale * y })) };
  }

  function link(edge) {
    const negative = edge[2] < 0;
    return {
      source: edge[0],
      target: edge[1],
      symbolSize: 5 + 4 * share(edge),
      lineStyle: {
        color: negative ? colours.negative : colours.positive,
        type: negative ? [5, 3] : "solid",
        width: 0.8 + 3 * share(edge),
        opacity: 0.25 + 0.7 * Math.sqrt(share(edge)),
      },
      edge,
    };
  }

  function options(points, chart) {
    const mostEdges = Math.max(1, ...degrees);
    const crowded = names.length > 80;
    const largest = crowded ? 10 : 14;
    const { box, places } = fit(points, chart);
    // Labels that would come within their margin of another are hidden until zooming makes room.
    const nodes = places.map(({ x, y }, j) => ({
      id: `node ${j}`,
      x,
      y,
      symbolSize: largest * (0.45 + 0.55 * Math.sqrt(degrees[j] / mostEdges)),
    }));
    return {
      tooltip: {
        formatter: ({ dataType, dataIndex, data }) =>
          dataType === "edge"
            ? page.edgeTip(names, data.edge)
            : page.tip(names[dataIndex], page.count(degrees[dataIndex], "edge")),
      },
      series: {
        type: "graph",
        ...box,
        roam: true,
        nodeScaleRatio: 0.15,
        data: nodes,
        links: edges.map(link).reverse(),
        edgeSymbol: ["none", directed ? "arrow" : "none"],
        itemStyle: { color: "#46525f", borderColor: "#ffffff", borderWidth: 1 },
        label: {
          show: true,
          position: "top",
          distance: 2,
          minMargin: crowded ? 36 : 0,
          fontSize: 10,
          color: colours.ink,
          textBorderColor: "#ffffff",
          textBorderWidth: 2.5,
          formatter: ({ dataIndex }) => page.label(names[dataIndex]),
        },
        labelLayout: { hideOverlap: true },
        emphasis: { focus: "adjacency" },
      },
    };
  }

  if (edges.length === 0) {
    const reason =
      page.summary.p === 1
        ? "A single variable has no edges."
        : "The estimate has no edges: its variables are independent.";
    page.describe(section, page.network, reason);
    section.querySelector(".key").style.visibility = "hidden";
  } else {
    const reading = directed ? "Arrows lead to later variables." : "Wider lines are stronger.";
    page.describe(section, page.network, `${reading} Scroll to zoom, hover for names and weights.`);
  }
  const points = layOut();
  page.draw(section, (chart) => options(points, chart));
})();
