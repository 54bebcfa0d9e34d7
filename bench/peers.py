"""Runs a peer at the loosest tolerance at which its answer has the residual that we certify."""
import json
import math
import os
import statistics
import subprocess
import sys
from dataclasses import dataclass
from functools import cache

import numpy as np

from problems import BENCH, WORK, Problem, correlations

RESIDUAL = 1e-5
SECONDS_FOR_REPEATS = 12
TIME_LIMITS = {"covglasso": 600, "glassoFast reweighted": 300, "varband": 300, "scikit-learn": 40}
USUAL_TIME_LIMIT = 100
NO_TOLERANCE = ("huge", "varband")
FIRST_STEP, LOOSEST_STEP, TIGHTEST_STEP = 8, 2, 24  # a step k stands for the tolerance 10^(-k/2)


@dataclass(frozen=True)
class Outcome:
    """A peer's median time and what its answer is worth, or why it has none."""

    seconds: float = math.inf
    runs: int = 0
    tolerance: float = math.nan
    residual: float = math.inf
    objective: float = math.nan
    edges: int = 0
    failure: str = ""


@cache
def environment() -> dict[str, str]:
    """One thread, and the widest BLAS kernel that the processor has, which an older OpenBLAS may not detect."""
    variables = {key: value for key, value in os.environ.items() if not key.startswith("OPENBLAS_")}
    with open("/proc/cpuinfo", encoding="ascii") as processor:
        if "avx512dq" in processor.read():
            variables["OPENBLAS_CORETYPE"] = "SkylakeX"
    return variables | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


@cache
def installed(peer: str) -> bool:
    probe = ["Rscript", "-e", f"loadNamespace('{peer.split()[0]}')"]
    return peer == "scikit-learn" or subprocess.run(probe, capture_output=True, check=False).returncode == 0


def run(problem: Problem, peer: str, step: int, seconds: float) -> Outcome:
    p, tolerance = len(correlations(problem.data)), 10 ** (-step / 2)
    answer, limit = WORK / f"answer-{problem.name}.bin", TIME_LIMITS.get(peer, USUAL_TIME_LIMIT)
    program = [sys.executable, BENCH / "sklearn_peer.py"] if peer == "scikit-learn" else ["Rscript", BENCH / "peer.R"]
    words = [*program, peer, WORK / f"{problem.data}.bin", p, tolerance, seconds, answer, *problem.lambdas()]
    try:
        done = subprocess.run([str(word) for word in words], capture_output=True, text=True, check=True,
                              env=environment(), timeout=limit)
    except subprocess.TimeoutExpired:
        return Outcome(failure=f"over {limit} s")
    except subprocess.CalledProcessError as error:
        print(error.stderr.strip().splitlines()[-1], file=sys.stderr)
        return Outcome(failure="fails")
    times = [float(word) for word in done.stdout.splitlines()[-1].split()]
    # huge always penalises the diagonal, so it is judged on that objective.
    verdicts = [problem.judge(matrix, strength, penalised_diagonal=peer == "huge")
                for matrix, strength in zip(np.fromfile(answer).reshape(-1, p, p), problem.lambdas())]
    residual = max(verdict[0] for verdict in verdicts)
    return Outcome(statistics.median(times), len(times), tolerance, residual, *verdicts[-1][1:])


def calibrate(problem: Problem, peer: str) -> int | str:
    """The loosest step that is accurate enough; else the tightest that ended in time, or the peer's failure."""
    tried: dict[int, Outcome] = {}
    step = FIRST_STEP
    while step not in tried:
        outcome = tried[step] = run(problem, peer, step, 0)
        print(problem.name, peer, outcome, file=sys.stderr, flush=True)
        if peer in NO_TOLERANCE or outcome.failure:
            break
        too_loose = [k for k, known in tried.items() if known.residual > RESIDUAL]
        enough = [k for k, known in tried.items() if known.residual <= RESIDUAL]
        guess = step + math.ceil(2 * math.log10(max(outcome.residual, 1e-12) / RESIDUAL))
        step = min(max(guess, max(too_loose, default=LOOSEST_STEP) + 1),
                   min(enough, default=TIGHTEST_STEP + 1) - 1)
    accurate = [k for k, known in tried.items() if known.residual <= RESIDUAL]
    ended = [k for k, known in tried.items() if not known.failure]
    return min(accurate) if accurate else max(ended) if ended else tried[FIRST_STEP].failure


def calibrated(problem: Problem, peer: str) -> int | str:
    """Calibrates once; delete the folder's files to do it again."""
    file = WORK / "tolerances" / f"{problem.name} {peer}.json"
    if not file.exists():
        file.parent.mkdir(exist_ok=True)
        file.write_text(json.dumps(calibrate(problem, peer)))
    step: int | str = json.loads(file.read_text())
    return step


def measure(problem: Problem, peer: str) -> Outcome:
    if not installed(peer):
        return Outcome(failure="not installed")
    step = calibrated(problem, peer)
    return Outcome(failure=step) if isinstance(step, str) else run(problem, peer, step, SECONDS_FOR_REPEATS)
