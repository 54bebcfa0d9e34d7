"""Draws the figures of the manual's worked examples, from the simulated tables in examples/."""
import csv
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ours import Rows, fit
from problems import BENCH, WORK

Pairs = set[frozenset[str]]

BLUE, VERMILION, GREEN = "#0072B2", "#D55E00", "#009E73"


def estimated(example: str, *flags: str, result: str = "edges") -> Rows:
    folder = WORK / "figures"
    fit(["precision", BENCH.parent / "examples" / f"{example}.csv", *flags], folder)
    return list(csv.DictReader((folder / f"{result}.csv").read_text().splitlines()))


def pairs(edges: Rows) -> Pairs:
    return {frozenset((edge["source"], edge["target"])) for edge in edges}


def confirmed(edges: Rows) -> Pairs:
    return pairs([edge for edge in edges if edge["confirmed"] == "true"])


def save(figure: Figure, name: str) -> None:
    figure.savefig(BENCH.parent / "docs" / "images" / f"{name}.png", dpi=100)


def draw_networks(name: str, variables: Sequence[str], truth: Pairs, networks: dict[str, Pairs]) -> None:
    """Each network on a circle, with its true edges in blue and its false ones in vermilion."""
    places = dict(zip(variables, np.exp(1j * (np.pi / 2 - 2 * np.pi * np.arange(len(variables)) / len(variables)))))
    figure = Figure(figsize=(10, 4.1), layout="constrained")
    for axes, (title, found) in zip(figure.subplots(1, len(networks)), networks.items()):
        for edges, colour, width in [(found - truth, VERMILION, 0.7), (found & truth, BLUE, 2)]:
            for edge in sorted(tuple(sorted(pair)) for pair in edges):
                ends = np.array([places[end] for end in edge])
                axes.plot(ends.real, ends.imag, color=colour, linewidth=width)
        nodes = np.array(list(places.values()))
        axes.plot(nodes.real, nodes.imag, "o", color="black", markersize=3)
        counts = f"{len(found & truth)} true, {len(found - truth)} false"
        axes.set(title=f"{title}\n{counts}", aspect="equal")
        axes.set_axis_off()
        print(f"{name}, {title}: {counts}")
    save(figure, name)


def confirmation() -> None:
    names = [f"x{j}" for j in range(1, 31)]
    truth = {frozenset(pair) for pair in zip(names, names[1:])}
    edges = estimated("chain")
    draw_networks("confirmation", names, truth,
                  {"The true network": truth, "All edges": pairs(edges), "Confirmed edges": confirmed(edges)})


def hidden_factors() -> None:
    names = [f"{pathway}{place}" for pathway in "ABCDEFGH" for place in range(1, 11)]
    truth = {frozenset((name, f"{name[0]}{int(name[1:]) // 2}")) for name in names if name[1:] != "1"}
    settings: dict[str, list[str]] = {
        "Factors ignored": ["--ignore-hidden-factors"], "The defaults": [],
        "Factors taken out": ["--factors", "auto"]}
    networks = {title: confirmed(estimated("expression", "--transpose", *flags)) for title, flags in settings.items()}
    draw_networks("hidden-factors", names, truth, networks)


def draw_penalties(axes: Axes) -> None:
    """With λ = 1 and the usual shapes. Each penalty is the integral of its slope."""
    size, step = np.linspace(0, 5, 501, retstep=True)
    slopes = {"lasso": (np.ones_like(size), VERMILION), "SCAD": (np.clip((3.7 - size) / 2.7, 0, 1), BLUE),
              "MCP": (np.clip(1 - size / 3, 0, 1), GREEN)}
    for label, (slope, colour) in slopes.items():
        axes.plot(size, np.cumsum(slope) * step, color=colour, label=label)
    axes.set(title="What an entry costs", xlabel="size of the entry, in units of λ", ylabel="penalty")
    axes.legend(frameon=False)


def draw_path(axes: Axes) -> None:
    path = estimated("chain", result="path")
    axes.plot([float(row["lambda"]) for row in path], [float(row["score"]) for row in path], "o-", color=BLUE)
    for row in path:
        axes.annotate(row["edges"], (float(row["lambda"]), float(row["score"])), xytext=(0, 6), ha="center",
                      textcoords="offset points", fontsize=8, weight="bold" if row["chosen"] == "true" else "normal")
    axes.margins(y=0.12)
    axes.set(title="Cross-validation, with the number of edges", xlabel="λ", ylabel="held-out deviance")


def choices() -> None:
    figure = Figure(figsize=(10, 3.3), layout="constrained")
    left, right = figure.subplots(1, 2)
    draw_penalties(left)
    draw_path(right)
    save(figure, "choices")


def main() -> None:
    confirmation()
    hidden_factors()
    choices()
