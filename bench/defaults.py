"""The whole command with its defaults, beside an earlier revision of ours and beside the peers' own defaults."""
import math
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

import ours
import peers
from cpu import Spent, remembered, spend
from ours import BASELINE
from problems import BENCH, WORK, table

#: A peer and the baseline are stopped once they have taken so many times our time.
PEER_PATIENCE, BASELINE_PATIENCE = 21, 11
PEERS = {"scikit-learn": [sys.executable, BENCH / "sklearn_defaults.py"],
         "huge": ["Rscript", BENCH / "peer_defaults.R", "huge"],
         "qgraph": ["Rscript", BENCH / "peer_defaults.R", "qgraph"]}


@dataclass(frozen=True)
class Case:
    """The baseline is left out where it would take hours."""

    target: str
    data: str
    beside_baseline: bool = True
    heap: str = ""

    @property
    def name(self) -> str:
        return f"{self.target}-{self.data}"


CASES = [Case("precision", "golub1000"), Case("precision", "golub"), Case("precision", "stocks"),
         Case("precision", "all", False, "-Xmx4g"), Case("cholesky", "stocks"), Case("cholesky", "golub"),
         Case("covariance", "wdbc"), Case("covariance", "stocks150clipped"), Case("covariance", "stocks"),
         Case("covariance", "golub", False)]
PEER_CASES = [Case("precision", "bfi"), Case("precision", "stocks"), Case("precision", "golub1000")]


@cache
def file_of(data: str) -> Path:
    if data == "wdbc":
        return BENCH.parent / "examples" / "wdbc.csv"
    file = WORK / f"{data}.csv"
    if data == "golub1000":
        ours.save(table(data), file)
    elif data == "stocks150clipped":
        x = table("stocks")[:, :150]
        median = np.median(x, axis=0)
        reach = 6 * 1.4826 * np.median(np.abs(x - median), axis=0)
        ours.save(np.clip(x, median - reach, median + reach), file)
    return file


@cache
def current(case: Case) -> Spent:
    return ours.command([case.target, file_of(case.data)], heap=case.heap)


def baseline(case: Case) -> Spent:
    if not case.beside_baseline:
        return Spent(0, False, failure="not run")
    limit = math.ceil(BASELINE_PATIENCE * current(case).seconds)
    return remembered(f"{BASELINE} {case.name}", limit,
                      lambda: ours.command([case.target, file_of(case.data)], limit, root=ours.baseline_root()))


def peer(name: str, case: Case, limit: int) -> Spent:
    words = [*PEERS[name], file_of(case.data)]
    return remembered(f"{name} {case.name}", limit,
                      lambda: spend(words, limit, peers.environment(), lambda output: int(output.split()[-1])))


def ratio(other: Spent, own: Spent) -> str:
    return "" if other.failure else f"{'' if other.finished else 'over '}{other.seconds / own.seconds:.3g}"


def edges(spent: Spent) -> str:
    return f"{spent.edges:,}" if spent.finished and not spent.failure else ""


def beside_baseline(cases: list[Case]) -> None:
    pairs = [(case, current(case), baseline(case)) for case in cases]
    ours.markdown(["case", "CPU seconds", "edges", BASELINE, "its edges", "ratio"],
                  [[case.name, own, edges(own), old, edges(old), ratio(old, own)] for case, own, old in pairs])


def beside_peers() -> None:
    rows = []
    for case in PEER_CASES:
        own = current(case)
        rows.append([case.data, "ours", own, edges(own), ""])
        for name in PEERS:
            theirs = peer(name, case, math.ceil(PEER_PATIENCE * own.seconds))
            rows.append([case.data, name, theirs, edges(theirs), ratio(theirs, own)])
    ours.markdown(["data", "defaults of", "CPU seconds", "edges", "ratio"], rows)
