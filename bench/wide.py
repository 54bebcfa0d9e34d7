"""Times of neighbourhood selection and of averaging over graphs, beside the default precision fits."""
import time
from pathlib import Path

import numpy as np

import ours
import peers
from cpu import spend
from problems import BENCH, WORK

ROWS, FACTORS = 200, 10
OPTIONS: list[list[str]] = [[], ["--posterior"]]


def simulated(columns: int, rows: int = ROWS, factors: int = FACTORS) -> Path:
    """A chain under factors whose sizes fall as 1/√k."""
    file = WORK / f"chain-{columns}x{rows}.csv"
    if not file.exists():
        random = np.random.default_rng(2006)
        x = random.standard_normal((columns, rows))
        for j in range(1, columns):
            x[j] = 0.6 * x[j - 1] + 0.8 * x[j]
        loadings = random.standard_normal((columns, factors)) / np.sqrt(np.arange(1, factors + 1))
        ours.save((x + loadings @ random.standard_normal((factors, rows))).T.round(3), file)
    return file


def neighbourhoods() -> None:
    unit = ours.command(["precision", WORK / "golub.csv"], root=ours.baseline_root())
    huge = spend(["Rscript", BENCH / "peer_defaults.R", "huge-neighbourhoods", ours.standardised("golub")], 3600,
                 peers.environment(), lambda output: int(output.split()[-1]))
    runs = {f"precision of {ours.BASELINE}, golub": unit, "huge's default, golub": huge,
            "precision, golub": ours.command(["precision", WORK / "golub.csv"])}
    for label, file, heap in [("golub", WORK / "golub.csv", ""), ("all", WORK / "all.csv", "-Xmx1g"),
                              ("25,000 × 200", simulated(25_000), "-Xmx768m")]:
        runs[f"neighbourhood, {label} {heap}"] = ours.command(["neighbourhood", file], heap=heap)
    clocks = []
    for threads in (1, 2):
        start = time.monotonic()
        spent = ours.command(["neighbourhood", simulated(50_000)], heap="-Xmx1536m", threads=threads)
        clocks.append(time.monotonic() - start)
        runs[f"neighbourhood, 50,000 × 200 -Xmx1536m, --threads {threads}"] = spent
    ours.markdown(["case", "CPU seconds", "edges", "share of the first"],
                  [[label, run, f"{run.edges:,}", f"{run.seconds / unit.seconds:.3g}"] for label, run in runs.items()])
    print(f"50,000 × 200 by the clock: {clocks[0]:.0f} s on one thread, {clocks[1]:.0f} s on two\n")


def posterior() -> None:
    rows = []
    for label, file in [("100 columns, 60 rows", simulated(100, 60, 0)), ("stocks", WORK / "stocks.csv")]:
        plain, averaged = (ours.command(["precision", file, *flags]) for flags in OPTIONS)
        rows.append([label, plain, averaged, f"{averaged.seconds / plain.seconds:.2g}"])
    ours.markdown(["data", "defaults", "`--posterior`", "ratio"], rows)
