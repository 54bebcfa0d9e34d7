/* global page, style, view, charts, centralities, Canvas */
"use strict";

/** Plots three measures of the variables in focus side by side, ranked by the first. */
(() => {
  const PANELS = 3;
  const [ROW, LABEL_SIZE] = [12, 10];
  const [TOP, BOTTOM, GAP] = [24, 22, 22];
  const { colours } = page;
  const section = document.getElementById("measures");
  const choice = section.querySelector("select");
  let ranked = [];

  function options(chart) {
    const wanted = centralities[choice.selectedIndex];
    const first = wanted.tooSlow?.() ? centralities[0] : wanted;
    const measures = [first, ...centralities.filter((other) => other !== first)].slice(0, PANELS);
    const values = measures.map((measure) => measure.values());
    const { members, numbers } = view.shown;
    const most = Math.floor((chart.getHeight() - TOP - BOTTOM) / ROW);
    ranked = [...members].sort((a, b) => values[0][b] - values[0][a]).slice(0, most);
    section.querySelector(".note").textContent = [
      first !== wanted && `${wanted.name} takes too long here: raise the minimum weight, or export the network.`,
      `${ranked.length < members.length ? `The top ${ranked.length}` : "Ranked"} by ${first.meaning}.`,
    ]
      .filter(Boolean)
      .join(" ");

    const left = 12 + Math.max(0, ...ranked.map((node) => Canvas.widthOf(style.labels[node], LABEL_SIZE)));
    const step = (chart.getWidth() - left) / PANELS;
    const bar = (node, k) => ({
      value: values[k][node],
      itemStyle: {
        color: style.colour(numbers[node]),
        borderColor: colours.ink,
        borderWidth: view.state.selected.includes(node) ? 2 : 0,
      },
    });
    const title = { textStyle: { fontSize: 12, fontWeight: "normal", color: colours.ink }, padding: 0 };
    return {
      title: measures.map(({ name }, k) => ({ ...title, text: name, left: left + k * step, top: 6 })),
      grid: measures.map((_, k) => ({
        left: left + k * step,
        width: step - GAP,
        top: TOP,
        bottom: BOTTOM,
        outerBoundsMode: "none",
      })),
      xAxis: measures.map((_, gridIndex) => ({
        gridIndex,
        splitNumber: 2,
        axisLabel: { color: colours.muted, fontSize: LABEL_SIZE, hideOverlap: true, formatter: (x) => page.number(x) },
        splitLine: { lineStyle: { color: "#edf0f3" } },
      })),
      // No label has rich-text styles, so braces in a name are drawn as they are.
      yAxis: measures.map((_, gridIndex) => ({
        gridIndex,
        type: "category",
        inverse: true,
        data: ranked,
        axisTick: { show: false },
        axisLine: { lineStyle: { color: colours.grey } },
        axisLabel: {
          show: gridIndex === 0,
          interval: 0,
          color: colours.ink,
          fontSize: LABEL_SIZE,
          formatter: (node) => style.labels[node],
        },
      })),
      tooltip: {
        formatter: ({ dataIndex }) =>
          page.tip(
            page.names[ranked[dataIndex]],
            ...measures.map(({ name }, k) => `${name} ${page.number(values[k][ranked[dataIndex]], 4)}`),
          ),
      },
      series: measures.map((_, k) => ({
        type: "bar",
        xAxisIndex: k,
        yAxisIndex: k,
        barMaxWidth: 16,
        data: ranked.map((node) => bar(node, k)),
      })),
    };
  }

  choice.append(...centralities.map(({ name }) => page.element("option", name)));
  const redraw = charts.plot(section, options, ({ dataIndex }) => view.select(ranked[dataIndex]));
  choice.addEventListener("change", redraw);
  view.listen(({ content, selection }) => (content || selection) && redraw());
})();
