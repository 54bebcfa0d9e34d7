"""Runs Sparsistent: its benchmark classes in a warm JVM, and its command line cold."""
import json
import os
import statistics
import subprocess
import time
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from peers import RESIDUAL, Outcome
from problems import BENCH, WORK, Problem, correlations, table


def java(main: str, *arguments: object) -> str:
    path = f"{BENCH}/target/classes:{BENCH}/target/dependency/*"
    words = ["java", "-cp", path, f"org.sparsistent.bench.{main}", *map(str, arguments)]
    return subprocess.run(words, stdout=subprocess.PIPE, text=True, check=True).stdout


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)


@cache
def standardised(data: str) -> Path:
    """The data set with unit variances, so that S is R on both scales."""
    x, file = table(data), WORK / f"{data}-standardised.csv"
    np.savetxt(file, x / x.std(axis=0), "%.15g", ",", header=",".join(f"x{j}" for j in range(x.shape[1])), comments="")
    return file


def warm(problem: Problem, tolerance: float = RESIDUAL) -> Outcome:
    answer, p = WORK / "answer.bin", len(correlations(problem.data))
    seconds, strength = map(float, java("Timing", standardised(problem.data), problem.target, problem.penalty,
                                        problem.scale, 1, answer, tolerance, *problem.lambdas()).split())
    matrix = np.fromfile(answer, ">f8").astype(float).reshape(p, p)
    return Outcome(seconds, 5, tolerance, *problem.judge(matrix, strength, penalised_diagonal=False))


def warm_defaults(target: str, threads: int) -> float:
    words = [standardised("stocks"), target, "scad", "correlation", threads, WORK / "answer.bin", RESIDUAL]
    return float(java("Timing", *words).split()[0])


def command(*words: object, heap: str = "", runs: int = 3) -> float:
    """The median time of the whole command, which must give a converged fit."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run([str(word) for word in [BENCH.parent / "sparsistent", *words, "--out", WORK / "fit"]],
                       env=os.environ | {"JAVA_OPTS": heap}, capture_output=True, check=True)
        times.append(time.perf_counter() - start)
    if not last_summary()["converged"]:
        raise RuntimeError(f"{words} did not converge")
    return statistics.median(times)


def last_summary() -> dict[str, object]:
    summary: dict[str, object] = json.loads((WORK / "fit" / "summary.json").read_text())
    return summary


def cold(problem: Problem) -> float:
    lambdas = problem.lambdas()
    path = ["--select", "bic", "--grid", " ".join(map(str, lambdas))]
    choice = ["--lambda", str(lambdas[0])] if problem.strength else path
    return command(problem.target, standardised(problem.data), "--penalty", problem.penalty, "--scale", problem.scale,
                   "--threads", 1, *choice)
