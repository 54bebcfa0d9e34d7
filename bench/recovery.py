"""How many of the confirmed edges are false, on graphs that are known, beside the peers' own ways of choosing edges."""
import subprocess
import warnings
from collections.abc import Callable, Iterable
from itertools import product
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from sklearn.covariance import GraphicalLassoCV

from ours import java, markdown
from problems import BENCH, WORK, Matrix

FOLDER = WORK / "recovery"
FAMILIES = ["chain", "band", "random", "hub", "cluster", "grid", "scale-free"]
SIZES = [(50, 400), (50, 100), (100, 60)]
REPEATS = 3
# Each method's label, colour and marker.
METHODS = {"confirmed": ("confirmed edges", "#0072B2", "o"), "posterior": ("with --posterior", "#000000", "P"),
           "all": ("all edges of the default", "#56B4E9", "s"),
           "qgraph": ("lasso with EBIC (qgraph)", "#E69F00", "^"), "huge": ("StARS (huge)", "#009E73", "v"),
           "scikit-learn": ("cross-validation (scikit-learn)", "#D55E00", "D")}
Edges = set[tuple[int, int]]


def pattern(family: str, p: int, random: np.random.Generator) -> Matrix:
    """The entries below the diagonal."""
    i, j = np.indices((p, p))
    signs = random.choice([-1.0, 1.0], (p, p))
    if family == "scale-free":
        degrees, lower = np.ones(p), np.zeros((p, p))
        for node in range(1, p):
            parent = random.choice(node, p=degrees[:node] / degrees[:node].sum())
            lower[node, parent] = signs[node, parent]
            degrees[parent] += 1
        return lower
    chance = random.random((p, p))
    return (i > j) * {"chain": -1.0 * (i - j == 1), "band": 1.0 * (i - j == 1) + 0.5 * (i - j == 2),
                      "random": signs * (chance < 3 / p), "hub": 1.0 * (j == i // 10 * 10),
                      "cluster": -1.0 * (i // 10 == j // 10) * (chance < 0.4),
                      "grid": -1.0 * ((i - j == 10) | (i - j == 1) & (i % 10 > 0))}[family]


def draw(target: str, lower: Matrix, n: int, random: np.random.Generator) -> Matrix:
    """Rows whose target matrix has this pattern, with a diagonal a quarter above what makes it definite."""
    matrix = lower + lower.T
    identity = np.eye(len(lower))
    matrix = identity + matrix / (-1.25 * np.linalg.eigvalsh(matrix)[0])
    factor = np.tril(matrix)
    sigma = {"precision": np.linalg.inv(matrix), "covariance": matrix, "cholesky": np.linalg.inv(factor.T @ factor)}
    x = random.standard_normal((n, len(lower))) @ np.linalg.cholesky(sigma[target]).T
    return x / np.sqrt(np.diag(sigma[target]))


def write_tables() -> dict[str, Edges]:
    """Writes every table, and returns the true edges by the table's name."""
    FOLDER.mkdir(exist_ok=True)
    truths = {}
    settings = product(["precision", "covariance", "cholesky"], FAMILIES, SIZES, range(REPEATS))
    for seed, (target, family, (p, n), repeat) in enumerate(settings):
        random = np.random.default_rng([2009, seed])
        lower, name = pattern(family, p, random), f"{target}_{family}_{p}x{n}_{repeat}"
        np.savetxt(FOLDER / f"{name}.csv", draw(target, lower, n, random), "%.6f", ",",
                   header=",".join(f"x{j}" for j in range(p)), comments="")
        truths[name] = {(int(j), int(i)) for i, j in zip(*np.nonzero(lower))}
    return truths


def by_scikit_learn(files: Iterable[Path]) -> str:
    lines = []
    for file in files:
        x = np.loadtxt(file, delimiter=",", skiprows=1)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            omega = GraphicalLassoCV().fit(x / x.std(axis=0)).precision_
        edges = " ".join(f"{j}-{i}" for i, j in zip(*np.nonzero(np.tril(omega, -1))))
        lines.append(f"{file.stem},scikit-learn,{edges}\n")
    return "".join(lines)


def by_r(files: Iterable[Path]) -> str:
    words = ["Rscript", str(BENCH / "recovery.R"), *map(str, files)]
    return subprocess.run(words, stdout=subprocess.PIPE, text=True, check=True).stdout


def found(name: str, run: Callable[[], str]) -> dict[tuple[str, str], Edges]:
    """The edges by table and method, from lines of the form TABLE,METHOD,I-J I-J."""
    file = WORK / f"recovery-{name}-fits.csv"
    if not file.exists():
        file.write_text(run())
    cells = [line.split(",") for line in file.read_text().splitlines()]
    return {(table, method): {(int(pair.split("-")[0]), int(pair.split("-")[1])) for pair in edges.split()}
            for table, method, edges in cells}


def plot(score: Callable[..., Matrix]) -> None:
    figure = Figure(figsize=(10, 5.4), layout="constrained")
    grid = figure.subplots(2, len(SIZES), sharex=True, sharey="row")
    for (column, (p, n)), (row, measure) in product(enumerate(SIZES), enumerate(["share of false edges", "F1"])):
        axes = grid[row, column]
        for shift, (method, (label, colour, marker)) in enumerate(METHODS.items()):
            values = [score(method, "precision", family, f"{p}x{n}")[row] for family in FAMILIES]
            axes.plot(np.arange(len(FAMILIES)) + 0.11 * (shift - 2.5), values, marker, color=colour, label=label,
                      fillstyle="full" if shift < 2 else "none")
        axes.set_xticks(range(len(FAMILIES)), FAMILIES, rotation=40, ha="right")
        axes.set(ylim=(-0.03, 1.03), ylabel=measure if column == 0 else "")
        if row == 0:
            axes.axhline(0.1, color="grey", linewidth=1)
            axes.set_title(f"{p} columns, {n} rows")
    figure.set_layout_engine("constrained", rect=(0, 0.06, 1, 0.94))
    figure.legend(*grid[0, 0].get_legend_handles_labels(), loc="lower center", ncol=6, frameon=False, fontsize=8)
    figure.savefig(BENCH.parent / "docs" / "images" / "recovery.png", dpi=100)


def main() -> None:
    truths = write_tables()
    shared = sorted(FOLDER.glob("precision_*.csv"))
    edges = (found("r", lambda: by_r(shared)) | found("scikit-learn", lambda: by_scikit_learn(shared))
             | found("ours", lambda: java("Recovery", FOLDER)))

    def score(method: str, *parts: str) -> Matrix:
        """The mean false share and F1 over the tables whose names have these parts."""
        pairs = [(own, truths[table]) for (table, by), own in edges.items()
                 if by == method and set(parts) <= set(table.split("_"))]
        return np.mean([[len(own - true) / max(1, len(own)), 2 * len(own & true) / (len(own) + len(true))]
                        for own, true in pairs], axis=0)

    def row(label: str, method: str, target: str) -> list[str]:
        parts = [[f"{p}x{n}"] for p, n in SIZES] + [[]]
        return [label, *("{:.0%} false, F1 {:.2f}".format(*score(method, target, *part)) for part in parts)]

    header = [*(f"{p} columns, {n} rows" for p, n in SIZES), "mean of the three"]
    markdown(["edges found", *header], [row(label, method, "precision") for method, (label, _, _) in METHODS.items()])
    bands = sorted({by for _, by in edges if by.startswith("probability")})
    outcomes = [[edge in truths[table] for (table, by), own in edges.items() if by == band for edge in own]
                for band in bands]
    markdown(["within 0.1 of", "edges", "true"],
             [[band, f"{len(own):,}", f"{np.mean(own):.0%}"] for band, own in zip(bands, outcomes)])
    conditions = [method for method in dict.fromkeys(by for _, by in edges) if method not in [*METHODS, *bands]]
    markdown(["confirmed edges of", *header],
             [row(f"the {name} target", "confirmed", name.lower()) for name in ["covariance", "Cholesky"]]
             + [row(condition, condition, "precision") for condition in conditions])
    plot(score)


if __name__ == "__main__":
    main()
