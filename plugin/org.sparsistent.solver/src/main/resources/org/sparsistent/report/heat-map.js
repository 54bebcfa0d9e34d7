/* global echarts, page */
"use strict";

(() => {
  const { colours, directed } = page;
  const { names, edges } = page.heatMap;
  const ZERO = "#ffffff";
  const DIAGONAL = "#c3cad2";
  const PIXELS_PER_CHARACTER = 6.2;
  const LABEL_PITCH = 13;
  const section = document.getElementById("heat-map");

  // A cell is its column, its row, its strength and the place of its edge.
  const lower = edges.map(([source, target, strength], k) => [source, target, strength, k]);
  const cells = directed ? lower : [...lower, ...lower.map(([column, row, ...rest]) => [row, column, ...rest])];
  const limit = edges.length > 0 ? Math.abs(edges[0][2]) : 1;
  const labels = names.map(page.label);
  const margin = 14 + PIXELS_PER_CHARACTER * Math.max(...labels.map((label) => label.length));

  function sideOf(chart) {
    return Math.min(chart.getWidth() - margin - 8, chart.getHeight() - margin - 50);
  }

  /** How many names an axis skips between two labels, when it spans a percentage of the variables. */
  function skipped(chart, percentage) {
    return Math.floor((LABEL_PITCH * names.length * percentage) / 100 / sideOf(chart));
  }

  function axis(chart, rotate) {
    return {
      type: "category",
      data: names.map((_, j) => j),
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: {
        rotate,
        color: colours.muted,
        fontSize: 10,
        interval: skipped(chart, 100),
        formatter: (j) => labels[j],
      },
    };
  }

  /** Colour grows with the square root of the strength, from a tint that no zero has. */
  function palette() {
    const steps = 100;
    return Array.from({ length: 2 * steps }, (_, k) => {
      const share = (k + 0.5 - steps) / steps;
      const ends = [ZERO, share < 0 ? colours.negative : colours.positive];
      return echarts.color.lerp(0.06 + 0.94 * Math.sqrt(Math.abs(share)), ends);
    });
  }

  function options(chart) {
    const side = sideOf(chart);
    const left = (chart.getWidth() - side + margin) / 2 - 4;
    const zoom = { type: "inside", filterMode: "filter", minValueSpan: Math.min(2, names.length - 1) };
    const series = { type: "heatmap", progressive: 0, emphasis: { itemStyle: { borderColor: colours.ink } } };
    return {
      grid: { show: true, left, top: 10, width: side, height: side, borderColor: colours.rule },
      xAxis: axis(chart, 90),
      yAxis: { ...axis(chart, 0), inverse: true },
      dataZoom: [
        { ...zoom, xAxisIndex: 0 },
        { ...zoom, yAxisIndex: 0 },
      ],
      visualMap: [
        {
          seriesIndex: 0,
          dimension: 2,
          min: -limit,
          max: limit,
          show: edges.length > 0,
          hoverLink: false,
          orient: "horizontal",
          left: "center",
          bottom: 0,
          itemWidth: 10,
          itemHeight: 180,
          text: [page.number(limit, 2), page.number(-limit, 2)],
          textStyle: { color: colours.muted },
          inRange: { color: palette() },
        },
        { seriesIndex: 1, dimension: 2, show: false, inRange: { color: [DIAGONAL, DIAGONAL] } },
      ],
      tooltip: {
        formatter: ({ seriesIndex, value }) =>
          seriesIndex === 0 ? page.edgeTip(names, edges[value[3]]) : page.tip(names[value[0]]),
      },
      series: [
        { ...series, data: cells },
        { ...series, data: names.map((_, j) => [j, j, 0]) },
      ],
    };
  }

  section.querySelector("h2").textContent = `${page.strengthName}s`;
  const reading = directed ? "Each row is regressed on the columns before it. " : "";
  page.describe(section, page.heatMap, `${reading}White cells are exact zeros. Scroll to zoom, drag to move.`);
  const heatMap = page.draw(section, options);
  heatMap.on("datazoom", ({ batch: [{ start, end }] }) => {
    const thinned = { axisLabel: { interval: skipped(heatMap, end - start) } };
    heatMap.setOption({ xAxis: thinned, yAxis: thinned });
  });
})();
