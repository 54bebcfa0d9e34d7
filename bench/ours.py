"""Runs Sparsistent: its benchmark classes in a warm JVM, and its command line cold."""
import csv
import json
import os
import subprocess
import sys
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from cpu import Spent, spend
from peers import RESIDUAL, Outcome
from problems import BENCH, WORK, Matrix, Problem, correlations, table

Rows = list[dict[str, str]]

BASELINE = os.environ.get("BASELINE", "3007bbd")
LONGEST_SECONDS = 4 * 3600
RUNS, SECONDS_FOR_REPEATS = 5, 15


@cache
def baseline_root() -> Path:
    """The sources of the git revision that we are compared with, built by their own launcher."""
    root = WORK / f"revision-{BASELINE}"
    if not root.exists():
        sources = subprocess.run(["git", "archive", BASELINE], cwd=BENCH.parent, capture_output=True, check=True)
        root.mkdir()
        subprocess.run(["tar", "-x"], cwd=root, input=sources.stdout, check=True)
    subprocess.run([root / "sparsistent", "--version"], stdout=sys.stderr, check=True)
    return root


def java(main: str, *arguments: object, baseline: bool = False, flags: Sequence[str] = ()) -> str:
    """Runs one of the benchmark's classes on the current solver, or on the baseline's."""
    solver = f"{baseline_root()}/cli/target/sparsistent.jar:" if baseline else ""
    path = f"{BENCH}/target/classes:{solver}{BENCH}/target/dependency/*"
    words = ["java", *flags, "-cp", path, f"org.sparsistent.bench.{main}", *map(str, arguments)]
    return subprocess.run(words, stdout=subprocess.PIPE, text=True, check=True).stdout


def study(name: str, main: str, *arguments: object) -> Rows:
    file = WORK / f"{name}-fits.csv"
    if not file.exists():
        file.write_text(java(main, *arguments))
    return list(csv.DictReader(file.read_text().splitlines()))


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)


def save(x: Matrix, file: Path, first_names: Sequence[str] = ()) -> None:
    names = [*first_names, *(f"x{j}" for j in range(len(first_names), x.shape[1]))]
    np.savetxt(file, x, "%.15g", ",", header=",".join(names), comments="", encoding="utf-8")


def fit(words: Sequence[object], out: Path) -> None:
    """Runs the command, untimed, for the files of a converged fit."""
    subprocess.run([BENCH.parent / "sparsistent", *map(str, words), "--require-convergence", "--out", out],
                   stdout=subprocess.DEVNULL, check=True, timeout=LONGEST_SECONDS)


@cache
def standardised(data: str) -> Path:
    """The data set with unit variances, so that S is R on both scales."""
    x, file = table(data), WORK / f"{data}-standardised.csv"
    save(x / x.std(axis=0), file)
    return file


def warm(problem: Problem, baseline: bool = False) -> Outcome:
    answer, p = WORK / "answer.bin", len(correlations(problem.data))
    seconds, strength = map(float, java("Timing", standardised(problem.data), problem.target, problem.penalty,
                                        problem.scale, answer, *problem.lambdas(), baseline=baseline).split())
    matrix = np.fromfile(answer, ">f8").astype(float).reshape(p, p)
    return Outcome(seconds, 5, RESIDUAL, *problem.judge(matrix, strength, penalised_diagonal=False))


def command(words: Sequence[object], limit: int = LONGEST_SECONDS, heap: str = "", root: Path = BENCH.parent,
            threads: int = 1) -> Spent:
    """The whole command, which must give a converged fit: the median of up to five runs."""
    def certified_edges(_: str) -> int:
        summary = json.loads((WORK / "fit" / "summary.json").read_text())
        if not summary["converged"]:
            raise RuntimeError(f"{words} did not converge")
        return int(summary["edges"])

    runs: list[Spent] = []
    while not runs or len(runs) < RUNS and (len(runs) + 1) * runs[0].seconds < SECONDS_FOR_REPEATS:
        runs.append(spend([root / "sparsistent", *words, "--threads", threads, "--out", WORK / "fit"], limit,
                          os.environ | {"JAVA_OPTS": heap}, certified_edges))
        print(root.name, *words, repr(runs[-1]), file=sys.stderr, flush=True)
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def cold(problem: Problem) -> Spent:
    lambdas = problem.lambdas()
    path = ["--select", "bic", "--grid", " ".join(map(str, lambdas))]
    choice = ["--lambda", str(lambdas[0])] if problem.strength else path
    return command([problem.target, standardised(problem.data), "--penalty", problem.penalty, "--scale", problem.scale,
                    *choice])
