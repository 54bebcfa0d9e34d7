/* global page */
/* exported view */
"use strict";

/** What the reader has chosen, and the part of the estimate that follows from it. Edges are always strongest first. */
const view = (() => {
  const { sources, targets, weights, confirmed } = page.edges;
  const everyNode = page.names.map((_, node) => node);
  const everyEdge = weights.map((_, edge) => edge);
  const strength = (edge) => Math.abs(weights[edge]);
  const listeners = [];

  const state = {
    confirmedOnly: page.confirmedOnly,
    minimum: page.minimumWeight,
    grouped: page.groups !== undefined,
    /** None, the { number } of a group or community, or the variables so many { steps } from a { centre }. */
    focus: null,
    selected: [],
    query: "",
  };

  /** The variables at each number of steps from one. Those of a step follow the order of those that they hang on. */
  function rings({ centre, steps }, edges, order) {
    const found = [[centre]];
    const reached = new Set([centre]);
    while (found.length <= steps) {
      const last = new Map(found.at(-1).map((node, place) => [node, place]));
      const hangsOn = new Map();
      const reach = (from, to) =>
        last.has(from) && !reached.has(to) && reached.add(to) && hangsOn.set(to, last.get(from));
      for (const edge of edges) {
        reach(sources[edge], targets[edge]);
        reach(targets[edge], sources[edge]);
      }
      found.push(order.filter((node) => hangsOn.has(node)).sort((a, b) => hangsOn.get(a) - hangsOn.get(b)));
    }
    return found;
  }

  /** Places rings around their centre, as the layout does with about 1 between neighbours. */
  function placeRings(found) {
    const points = { x: [], y: [] };
    const radii = [0];
    for (const ring of found.slice(1)) {
      radii.push(Math.max(radii.at(-1) + 2, (1.1 * ring.length) / (2 * Math.PI)));
    }
    found.forEach((ring, step) => {
      // An inner ring keeps its share of a wide outer one.
      const radius = Math.max(radii[step], (0.85 * radii.at(-1) * step) / (found.length - 1));
      ring.forEach((node, place) => {
        const angle = (2 * Math.PI * (place + 0.25)) / ring.length;
        points.x[node] = radius * Math.sin(angle);
        points.y[node] = -radius * Math.cos(angle);
      });
    });
    return points;
  }

  function derive() {
    const { focus, grouped } = state;
    const scene = state.confirmedOnly ? page.confirmed : page.all;
    const numbers = grouped ? page.groups : scene.communities;
    const ofScene = state.confirmedOnly ? everyEdge.filter((edge) => confirmed[edge]) : everyEdge;
    const strongEnough = ofScene.filter((edge) => strength(edge) >= state.minimum);
    let [members, { points }] = [everyNode, scene];
    if (focus?.steps) {
      const found = rings(focus, strongEnough, scene.order);
      [members, points] = [found.flat(), placeRings(found)];
    } else if (focus) {
      members = everyNode.filter((node) => numbers[node] === focus.number);
      points = grouped ? scene.withinGroups : points;
    }
    const inside = new Set(members);
    const among = focus ? ofScene.filter((edge) => inside.has(sources[edge]) && inside.has(targets[edge])) : ofScene;
    const strengths = new Float64Array(everyNode.length);
    for (const edge of ofScene) {
      strengths[sources[edge]] += strength(edge);
      strengths[targets[edge]] += strength(edge);
    }
    return {
      scene,
      numbers,
      points,
      /** The variables in focus, the strongest first. */
      members: [...members].sort((a, b) => strengths[b] - strengths[a]),
      strengths,
      /** The edges among them, whatever their weight. */
      among,
      /** Those of these that are strong enough. */
      edges: focus ? among.filter((edge) => strength(edge) >= state.minimum) : strongEnough,
      /** The same over all variables. */
      everywhere: strongEnough,
    };
  }

  let shown = derive();

  /** Changes the state, and tells the listeners whether other variables or edges are shown, or in other places. */
  function set(changes) {
    const changed = (...keys) => keys.some((key) => key in changes);
    // A number means another community among other edges, and a group no community.
    if (state.focus?.number && (changed("grouped") || (changed("confirmedOnly") && !state.grouped))) {
      state.focus = null;
    }
    Object.assign(state, changes);
    const places = changed("confirmedOnly", "grouped", "focus");
    const content = places || changed("minimum");
    shown = content ? derive() : shown;
    listeners.forEach((listener) => listener({ places, content, selection: changed("selected") }));
  }

  /** The change of focus that brings a variable into the network, if one is needed. */
  function reveal(node) {
    if (shown.members.includes(node) && shown.points.x[node] !== null) {
      return {};
    }
    const aroundOne = state.focus?.steps || shown.scene.points.x[node] === null;
    return { focus: aroundOne ? { centre: node, steps: state.focus?.steps ?? 1 } : null };
  }

  /** Selects a variable alone, or adds it; or lets go of it if that would change nothing. */
  function select(node, adding = false) {
    const others = state.selected.filter((other) => other !== node);
    const removing = others.length < state.selected.length && (adding || others.length === 0);
    set({ selected: [...(adding ? others : []), ...(removing ? [] : [node])], ...reveal(node) });
  }

  /** The variables whose names hold the query: an equal name first, then those that begin with it. */
  function matches() {
    const query = state.query.trim().toLowerCase();
    const rank = (name) => (name === query ? 0 : name.startsWith(query) ? 1 : 2);
    return page.names
      .map((name, node) => [name.toLowerCase(), node])
      .filter(([name]) => query !== "" && name.includes(query))
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([, node]) => node);
  }

  const blockName = (number) => (state.grouped ? page.groupNames[number - 1] : `Community ${number}`);

  /** Names the variables in focus. */
  function title() {
    const { focus } = state;
    if (focus?.steps) {
      return `${focus.steps === 1 ? "Neighbours of" : "Two steps from"} ${page.names[focus.centre]}`;
    }
    return focus && blockName(focus.number);
  }

  /** Where a variable belongs, as lines. */
  function belonging(node) {
    const community = shown.scene.communities[node];
    return [page.groupNames[page.groups?.[node] - 1], community > 0 && `Community ${community}`].filter(Boolean);
  }

  return {
    state,
    get shown() {
      return shown;
    },
    strength,
    set,
    select,
    /** Ends a search with one of its matches. */
    choose: (node) => set({ query: "", selected: [node], ...reveal(node) }),
    matches,
    blockName,
    title,
    belonging,
    edgesOf: (node) => shown.everywhere.filter((edge) => sources[edge] === node || targets[edge] === node),
    listen: (listener) => listeners.push(listener),
  };
})();
