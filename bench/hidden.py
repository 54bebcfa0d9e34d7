"""Confirmed edges under hidden factors: in simulations, between halves of real tables, and on outside benchmarks."""
import csv
import gzip
import re
import subprocess
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from ours import markdown, save, study
from problems import BENCH, WORK, Matrix, table
from recovery import FAMILIES, Edges, draw, pattern

FOLDER = WORK / "hidden"
OUTSIDE = WORK / "outside"
# The columns, the rows and the factors.
SIZES = [(60, 300, 1), (150, 100, 3), (300, 100, 8), (300, 100, 30)]
WAYS = {"ignore": "`--ignore-hidden-factors`", "": "defaults", "auto": "`--factors auto`"}
AWKWARD_SIZE = (80, 200, 3)
AWKWARD = {"": "nothing else", "groups": "groups of four rows", "spearman": "skewed columns, Spearman's correlation",
           "pairwise": "a tenth of the cells missing, pairwise", "em": "a tenth of the cells missing, EM",
           "matrix": "a given matrix", "centred": "rows that sum to zero"}
SPLITS = 3
Result = tuple[int, Edges]


def confirm(name: str, jobs: Sequence[tuple[Matrix, str]]) -> list[Result]:
    """The hidden factors and confirmed edges of each table, fitted with the words of ConfirmedEdges."""
    FOLDER.mkdir(exist_ok=True)
    lines = []
    for number, (x, words) in enumerate(jobs):
        file = FOLDER / f"{name}-{number}.csv"
        save(np.c_[np.arange(len(x)) // 4, x] if words == "groups" else x, file, ['"class"'] * (words == "groups"))
        file.write_text(file.read_text().replace("nan", "NaN"))
        lines.append(f"{file},{words}\n")
    (FOLDER / f"{name}.jobs").write_text("".join(lines))
    csv.field_size_limit(2**30)
    return [(int(row["hidden_factors"]), {(int(a), int(b)) for a, b in re.findall(r"(\d+)-(\d+)", row["edges"])})
            for row in study(f"hidden-{name}", "ConfirmedEdges", FOLDER / f"{name}.jobs")]


def edges_of(matrix: Matrix) -> Edges:
    return {(int(j), int(i)) for i, j in zip(*np.nonzero(np.tril(abs(matrix) + abs(matrix.T), -1)))}


def score(results: Sequence[Result], truths: Sequence[Edges]) -> str:
    shares = [[len(own - true) / max(1, len(own)), 2 * len(own & true) / (len(own) + len(true))]
              for (_, own), true in zip(results, truths, strict=True)]
    return "{:.0%} false, F1 {:.2f}".format(*np.mean(shares, axis=0))


def counted(results: Sequence[Result]) -> str:
    counts = [count for count, _ in results]
    return " to ".join(map(str, sorted({min(counts), max(counts)})))


def confounded(size: tuple[int, int, int]) -> Iterator[tuple[Matrix, Matrix, Edges]]:
    """For each family, rows without and with factors whose sizes fall as 1/√k, and the true edges."""
    p, n, count = size
    for seed, family in enumerate(FAMILIES):
        random = np.random.default_rng([1967, seed, *size])
        lower = pattern(family, p, random)
        x = draw("precision", lower, n, random)
        loadings = random.standard_normal((count, p)) / np.sqrt(np.arange(1, count + 1))[:, None]
        yield x, x + random.standard_normal((n, count)) @ loadings, edges_of(lower)


def simulations() -> None:
    rows = []
    for size in SIZES:
        clean, mixed, truths = zip(*confounded(size))
        name = "-".join(map(str, size))
        fits = [confirm(f"{name}-{way}", [(x, way) for x in mixed]) for way in WAYS]
        without = confirm(f"{name}-clean", [(x, "") for x in clean])
        rows.append([", ".join(map(str, size)), counted(fits[0]), *(score(own, truths) for own in fits),
                     f"{score(without, truths)}; {counted(without)} found"])
    markdown(["columns, rows, factors", "factors found", *WAYS.values(), "the same without factors"], rows)


def neighbourhoods() -> None:
    """On the tables of the simulations, beside the likelihood's confirmed edges with automatic factors."""
    rows = []
    for size in SIZES:
        clean, mixed, truths = zip(*confounded(size))
        name = "-".join(map(str, size))
        jobs = {"clean": (clean, ""), "clean-neighbourhood": (clean, "neighbourhood"), "auto": (mixed, "auto"),
                "neighbourhood": (mixed, "neighbourhood"), "averaged": (mixed, "neighbourhood,posterior")}
        rows.append([", ".join(map(str, size)), *(score(confirm(f"{name}-{key}", [(x, way) for x in tables]), truths)
                                                  for key, (tables, way) in jobs.items())])
    markdown(["columns, rows, factors", *(f"{method}, {state} factors" for state in ("without", "with")
                                          for method in ("likelihood", "neighbourhoods")),
              "and with `--posterior`"], rows)


def made_awkward(x: Matrix, kind: str, random: np.random.Generator) -> Matrix:
    changes: dict[str, Matrix] = {
        "groups": x + np.repeat(random.standard_normal((len(x) // 4, x.shape[1])), 4, axis=0), "spearman": np.exp(x),
        "centred": x - x.mean(axis=1, keepdims=True),
        **dict.fromkeys(["pairwise", "em"], np.where(random.random(x.shape) < 0.1, np.nan, x))}
    return changes.get(kind, x)


def awkward() -> None:
    _, mixed, truths = zip(*confounded(AWKWARD_SIZE))
    rows = []
    for kind, label in AWKWARD.items():
        random = np.random.default_rng(1967)
        fits = confirm(f"awkward-{kind}", [(made_awkward(x, kind, random), kind) for x in mixed])
        rows.append([label, counted(fits), score(fits, truths)])
    markdown(["the table also has", "factors found", "defaults"], rows)


def halves() -> None:
    genes, random = table("all"), np.random.default_rng(1967)
    tables = {"ALL, the 600 genes of most variance": genes[:, np.argsort(-genes.var(axis=0))[:600]],
              "ALL, 600 random genes": genes[:, random.choice(genes.shape[1], 600, replace=False)],
              "200 stocks, 1,000 days": table("stocks")[:1000, :200]}
    rows = []
    for number, (label, x) in enumerate(tables.items()):
        parts = [x[np.sort(half)] for _ in range(SPLITS) for half in random.permutation(len(x)).reshape(2, -1)]
        fits = [confirm(f"halves-{number}-{way}", [(part, way) for part in parts]) for way in WAYS]
        rows.append([label, counted(fits[0]), *map(recurrence, fits)])
    markdown(["table", "factors found in a half", *WAYS.values()], rows)


def recurrence(results: Sequence[Result]) -> str:
    total = sum(len(edges) for _, edges in results)
    shared = sum(len(first & second) for (_, first), (_, second) in zip(results[::2], results[1::2]))
    return f"{total / len(results):.0f} edges, {2 * shared / max(1, total):.0%} recur"


def numbers(name: str, header: int = 1) -> Matrix:
    return np.loadtxt(OUTSIDE / name, delimiter=",", skiprows=header)


def pairs(ends: Matrix) -> Edges:
    return {(int(min(a, b)), int(max(a, b))) for a, b in ends if a != b}


def bnlearn() -> Iterator[tuple[Matrix, Edges]]:
    for file, seed in product(sorted(OUTSIDE.glob("*-precision.csv")), range(3)):
        omega = numbers(file.name)
        noise = np.random.default_rng([1967, seed]).standard_normal((100, len(omega)))
        yield noise @ np.linalg.cholesky(np.linalg.inv(omega)).T, edges_of(omega)


def dream4() -> Iterator[tuple[Matrix, Edges]]:
    def matrix(name: str) -> Matrix:
        words = ["Rscript", str(BENCH / "matrix.R"), str(OUTSIDE / name)]
        return np.loadtxt(subprocess.run(words, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines())

    for file in sorted(OUTSIDE.glob("D4_multi_?.RData")):
        gold = matrix(f"G_{file.name}")
        yield matrix(file.name), pairs(gold[gold[:, 2] != 0, :2] - 1)


def netsim() -> Iterator[tuple[Matrix, Edges]]:
    for file in sorted(OUTSIDE.glob("timeseries*.csv")):
        links = numbers(f"sim{file.stem.removeprefix('timeseries')}_gt_processed.csv", 0)
        yield numbers(file.name), pairs(links[:, :2])


def sachs() -> Iterator[tuple[Matrix, Edges]]:
    if (OUTSIDE / "sachs.csv").exists():
        names = "Raf Mek Plcg PIP2 PIP3 Erk Akt PKA PKC P38 Jnk".split()
        families = re.findall(r"probability \( (\w+) \| (.*) \)",
                              gzip.decompress((OUTSIDE / "sachs.bif.gz").read_bytes()).decode())
        arcs = [[names.index(child), names.index(one)] for child, parents in families for one in parents.split(", ")]
        yield np.log(numbers("sachs.csv")), pairs(np.array(arcs))


def outside() -> None:
    rows = []
    for label, source in {"bnlearn's networks, 100 rows": bnlearn, "DREAM4, 100 genes, multifactorial": dream4,
                          "NetSim": netsim, "Sachs, logarithms": sachs}.items():
        problems = list(source())
        if problems:
            fits = [confirm(source.__name__ + way, [(x, way) for x, _ in problems]) for way in ("", "posterior")]
            rows.append([label, len(problems), counted(fits[0]),
                         *(score(own, [truth for _, truth in problems]) for own in fits)])
        else:
            print(f"Skipped {label}: its files are not in {OUTSIDE}\n")
    markdown(["benchmark", "tables", "factors found", "defaults", "`--posterior`"], rows)


def main() -> None:
    simulations()
    awkward()
    halves()
