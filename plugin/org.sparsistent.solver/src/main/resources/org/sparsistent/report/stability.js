/* global page, style, view, charts, study, plotIntervals */
"use strict";

(() => {
  const { summary, colours, number, integer } = page;
  const { spell } = study;
  /** The correlation that the CS coefficient asks for. */
  const CLOSE = 0.7;
  /** Yellow would not show as a line. */
  const LINES = [colours.ink, colours.positive, ...colours.palette.filter((_, k) => k !== 4 && k !== 1)];
  const DIFFERS = "Click one: those that differ from it turn orange.";
  const measuresOf = (rows) => [...new Set(rows.map((row) => row.measure))];
  const ranked = (rows) => rows.sort((a, b) => (b.value ?? b.mean) - (a.value ?? a.mean) || b.mean - a.mean);

  function showEdges(section) {
    const rows = ranked(
      page.edges.map((edge) => ({
        ...edge,
        value: edge.weight,
        key: `${edge.source} -- ${edge.target}`,
        name: study.pair(edge.source, edge.target),
        label: study.pair(style.label(edge.source), style.label(edge.target)),
      })),
    );
    const caution = "Intervals show how a shrunken weight varies, and are no test against 0.";
    study.note(section, rows.length === 0 ? "There is no edge." : `${caution} ${DIFFERS}`, study.leftOut);
    plotIntervals(section, () => ({ measure: "edges", title: study.weightName, rows }));
  }

  function showNodes(section) {
    const measures = measuresOf(page.nodes);
    const all = ranked(page.nodes.map((node) => ({ ...node, key: node.name, label: style.label(node.name) })));
    const choice = section.querySelector("select");
    choice.append(...measures.map((measure) => page.element("option", spell(measure))));
    choice.addEventListener("change", () => view.set({ selected: [] }));
    study.note(section, DIFFERS);
    plotIntervals(section, () => {
      const measure = measures[choice.selectedIndex];
      return { measure, title: spell(measure), rows: all.filter((row) => row.measure === measure) };
    });
  }

  function curves(measure, k) {
    const points = page.dropping.filter((point) => point.measure === measure);
    const line = (value) => ({
      type: "line",
      name: spell(measure),
      color: LINES[k],
      data: points.map((point) => ({ value: [100 * point.share_dropped, value(point) ?? "-"], point })),
    });
    return [
      { ...line((point) => point.mean_correlation), symbol: "circle", symbolSize: 6 },
      { ...line((point) => point.lower), symbol: "none", lineStyle: { type: "dotted", width: 1.2 } },
    ];
  }

  function droppingOptions(chart) {
    const low = chart.getHeight() < 280;
    const labels = { color: colours.muted, fontSize: 11 };
    const axis = { nameLocation: "middle", nameTextStyle: labels, splitLine: { lineStyle: { color: "#edf0f3" } } };
    const limit = { symbol: "none", silent: true, label: { show: false }, lineStyle: { color: colours.negative } };
    return {
      grid: { left: 48, right: low ? 150 : 16, top: low ? 10 : 46, bottom: 40 },
      legend: {
        ...(low ? { orient: "vertical", right: 0, top: "middle" } : { top: 0 }),
        itemWidth: 18,
        itemHeight: 8,
        itemGap: 8,
        textStyle: { fontSize: 11 },
      },
      xAxis: { ...axis, name: "Rows dropped", nameGap: 24, max: 80, axisLabel: { ...labels, formatter: "{value}%" } },
      yAxis: {
        ...axis,
        name: "Correlation with all rows",
        nameGap: 34,
        max: 1,
        min: ({ min }) => (min < 0.6 ? Math.floor(5 * min) / 5 : 0.6),
        axisLabel: { ...labels, formatter: (value) => number(value) },
      },
      tooltip: {
        formatter: ({ seriesName, data: { point } }) =>
          page.tip(
            `${seriesName}, from ${page.count(point.rows, "row")}`,
            `Mean correlation ${number(point.mean_correlation)}`,
            `Above ${CLOSE} in ${number(100 * point.share_close)}% of ${page.count(point.draws, "draw")}`,
            point.failed > 0 && `${integer(point.failed)} failed`,
          ),
      },
      series: [
        ...measuresOf(page.dropping).flatMap(curves),
        { type: "line", data: [], markLine: { ...limit, data: [{ yAxis: CLOSE }] } },
      ],
    };
  }

  function showDropping(section) {
    if (page.dropping.length === 0) {
      study.note(section, "Turn on case dropping for these curves and the CS coefficients.");
      section.querySelector(".chart").hidden = true;
    } else {
      const meaning = `CS is the largest share dropped at which over 95% of the draws stay above ${CLOSE}.`;
      study.note(section, "Solid: the mean. Dotted: the lowest 2.5% of the draws.", meaning);
      charts.plot(section, droppingOptions);
    }
  }

  // Rounded down, as in the verdict.
  const coefficient = (value) => (Math.floor(100 * value + 1e-9) / 100).toFixed(2);
  study.introduce(
    [],
    [
      [
        summary.confirmed_only ? "Confirmed edges" : "All edges",
        integer(summary.edges),
        `${number(summary.mean_edges_of_draws)} in the mean draw`,
      ],
      ...Object.entries({ edges: "CS: edges", strength: "CS: strength", expected_influence: "CS: influence" })
        .filter(([measure]) => summary.cs?.[measure] !== undefined)
        .map(([measure, name]) => [name, coefficient(summary.cs[measure]), `of ${spell(measure).toLowerCase()}`]),
      ["Variables", integer(summary.p), page.count(summary.n, "row")],
    ],
  );
  showDropping(document.getElementById("case-dropping"));
  showEdges(document.getElementById("edge-intervals"));
  showNodes(document.getElementById("node-intervals"));
  study.serveReport();
})();
