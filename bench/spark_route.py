"""Tall data through Apache Spark: its matrices must give what our own pass over the rows gives."""
import csv
import json
import math
import os
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

import ours
from problems import BENCH, WORK, Matrix

FOLDER = WORK / "spark"
ROWS, COLUMNS = 100_000, 30
# Far above rounding, and far below the 1 / ROWS that the wrong divisor makes.
LIMIT = 1e-7
OPENED = ("java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")

Pair = tuple[str, str]


@dataclass(frozen=True)
class Case:
    """Rows that are not normal are worth fewer to the tests, which no matrix shows; so only their estimate is held."""

    table: str
    matrix: str
    words: str
    normal: bool = True


CASES = [
    *(Case("normal", matrix, words) for matrix in ("covariance", "correlation") for words in (
        "precision --select bic", "precision --penalty lasso --select aic", "covariance --lambda 0.004",
        "cholesky --select ebic")),
    Case("normal", "covariance", "precision --lambda 0.002 --refit"),
    Case("normal", "covariance", "precision --scale covariance --lambda 0.3"),
    Case("awkward", "covariance", "precision --select bic"),
    Case("awkward", "correlation", "precision --select bic"),
    Case("zeros", "covariance", "precision --select bic"),
    Case("zeros", "correlation", "precision --select bic"),
    Case("heavy-tails", "covariance", "precision --select bic", normal=False),
    Case("bfi", "covariance", "precision --select bic", normal=False),
]


@dataclass(frozen=True)
class Fit:
    rows: int
    strength: float
    deviations: dict[str, float]
    entries: dict[Pair, float]
    confirmed: set[Pair]


def write_tables() -> dict[str, Path]:
    """A chain with further edges from plain to too weak to see, so that confirmation has something to decide.

    "awkward" has units from 1e-8 to 1e6, a far mean, a constant and holes; "zeros" is stored by Spark as sparse rows.
    """
    random = np.random.default_rng(1)
    weak = np.triu(random.uniform(-0.03, 0.03, (COLUMNS, COLUMNS)) * (random.random((COLUMNS, COLUMNS)) < 0.2), 2)
    half = weak + 0.3 * np.eye(COLUMNS, k=1)
    normal = random.multivariate_normal(np.zeros(COLUMNS), np.linalg.inv(np.eye(COLUMNS) + half + half.T), ROWS)
    awkward = normal * np.logspace(-8, 6, COLUMNS)
    awkward[:, 15] += 1e5
    awkward[:, 20] = 0.1
    awkward[random.random(awkward.shape) < 0.001] = np.nan
    zeros = np.hstack([normal[:, :9], np.zeros((ROWS, COLUMNS - 9))])
    zeros[:, 3] += 1e6
    zeros[:, 7] = 0.1
    tables = {"normal": normal * np.linspace(0.5, 20, COLUMNS) + 100, "awkward": awkward, "zeros": zeros,
              "heavy-tails": normal / np.sqrt(random.chisquare(6, (ROWS, 1)) / 6)}
    return {name: save(x, FOLDER / f"{name}.csv") for name, x in tables.items()} | {"bfi": WORK / "bfi.csv"}


def save(x: Matrix, file: Path) -> Path:
    ours.save(x, file, ["sensor.a", '"flow, in"', "größe"])
    file.write_bytes(file.read_bytes().replace(b"nan", b"NA"))
    return file


def reduce_in_spark(tables: dict[str, Path]) -> str:
    """Writes each table's matrices into a folder of its name, and gives Spark's version."""
    subprocess.run([BENCH.parent / "build", "--batch-mode", "--quiet", "-DcommandLineOnly", "-Pspark",
                    "--projects", "bench/spark", "compile"], stdout=sys.stderr, check=True)
    built = BENCH / "spark" / "target"
    words = ["java", "-Xmx2g", "-XX:+UseSerialGC",
             *(f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in OPENED),
             "-cp", f"{built / 'classes'}:{(built / 'classpath').read_text()}",
             "org.sparsistent.bench.spark.SparkMatrices",
             *(str(path) for name, file in tables.items() for path in (file, FOLDER / name))]
    loopback = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "localhost"}
    return subprocess.run(words, env=os.environ | loopback, stdout=subprocess.PIPE, text=True, check=True,
                          timeout=ours.LONGEST_SECONDS).stdout.strip()


@cache
def fit(words: str, *source: object) -> Fit:
    out = FOLDER / "fit"
    ours.fit([*words.split(), *source], out)

    def rows(name: str) -> ours.Rows:
        return list(csv.DictReader((out / name).read_text("utf-8").splitlines()))

    summary = json.loads((out / "summary.json").read_text("utf-8"))
    deviations = {row["name"]: float(row["standard_deviation"]) for row in rows("variables.csv")
                  if row["used"] == "true"}
    edges = {(row["source"], row["target"]): row for row in rows("edges.csv")}
    entries = {pair: float(row["entry"]) for pair, row in edges.items()}
    return Fit(summary["n"], summary["lambda"], deviations, entries,
               {pair for pair, row in edges.items() if row["confirmed"] == "true"})


def fit_of_matrix(case: Case, matrix: str) -> Fit:
    [file] = (FOLDER / case.table / matrix).glob("part-*.csv")
    return fit(case.words, file, "--matrix", (FOLDER / case.table / "rows").read_text())


def distance(case: Case, own: Fit, theirs: Fit) -> float:
    """The largest difference in λ, the deviations and the entries, each relative to its unit; infinite for other edges.

    A correlation matrix stands for standardised columns, so its deviations are 1.
    """
    if (own.rows, own.deviations.keys(), own.entries.keys()) != (
            theirs.rows, theirs.deviations.keys(), theirs.entries.keys()):
        return math.inf
    powers = {"precision": (1, 1), "covariance": (-1, -1), "cholesky": (1, -1)}[case.words.split()[0]]

    def standardised(one: Fit, pair: Pair) -> float:
        return one.entries[pair] * math.prod(one.deviations[name] ** power for name, power in zip(pair, powers))

    return max(abs(theirs.strength / own.strength - 1),
               *(abs(theirs.deviations[name] / (1 if case.matrix == "correlation" else deviation) - 1)
                 for name, deviation in own.deviations.items()),
               *(abs(standardised(own, pair) - standardised(theirs, pair)) for pair in own.entries))


def beside_rows() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    tables = write_tables()
    print(f"Spark {reduce_in_spark(tables)}\n")
    rows, failed = [], []
    for case in CASES:
        own, theirs = fit(case.words, tables[case.table]), fit_of_matrix(case, case.matrix)
        apart, disputed = distance(case, own, theirs), len(own.confirmed ^ theirs.confirmed)
        rows.append([case.table, case.matrix, case.words, f"{apart:.0e}", len(own.entries), len(own.confirmed),
                     len(theirs.confirmed), disputed])
        if not apart <= LIMIT or case.normal and disputed:
            failed.append(case)
    ours.markdown(["table", "matrix", "command", "largest difference", "edges", "confirmed from the rows",
                   "from the matrix", "by only one"], rows)
    if failed:
        raise RuntimeError(f"Spark's matrix gives another result than the rows in {failed}")
    first = CASES[0]
    unscaled = distance(first, fit(first.words, tables[first.table]), fit_of_matrix(first, "unscaled"))
    print(f"With Spark's own divisor, n - 1, the first differs by {unscaled:.0e}.\n")
    if unscaled <= LIMIT:
        raise RuntimeError("the comparison does not notice the wrong divisor")
