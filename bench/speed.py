"""The speed and scale cases, with their targets. Arguments name the cases; none means all."""
import math
import statistics
import sys
from functools import cache

import numpy as np

import ours
import peers
from peers import Outcome
from problems import LASSO_PEERS, PROBLEMS, WORK, Problem

SINGLE_PEER_TARGETS = {"path": 10, "scad": 15, "cholesky": 15, "covariance": 60}
BY_NAME = {problem.name: problem for problem in PROBLEMS}
Verdict = tuple[str, str, str, str]
verdicts: list[Verdict] = []


def at_least(case: str, ratio: float, target: float) -> None:
    verdicts.append((case, f"at least {target}", f"{ratio:.2f}", "met" if ratio >= target else "**missed**"))


def at_most(case: str, ratio: float, target: float) -> None:
    verdicts.append((case, f"at most {target}", f"{ratio:.2f}", "met" if ratio <= target else "**missed**"))


@cache
def our_outcome(problem: Problem) -> Outcome:
    outcome = ours.warm(problem)
    print(problem.name, "ours", outcome, file=sys.stderr, flush=True)
    if outcome.residual > 1.01 * peers.RESIDUAL:
        raise RuntimeError(f"our answer to {problem.name} is not stationary: {outcome}")
    return outcome


@cache
def peer_outcome(problem: Problem, peer: str) -> Outcome:
    outcome = peers.measure(problem, peer)
    print(problem.name, peer, outcome, file=sys.stderr, flush=True)
    same_minimum = outcome.residual <= peers.RESIDUAL and problem.penalty == "lasso" and peer != "huge"
    if same_minimum and abs(outcome.objective - our_outcome(problem).objective) > 1e-4:
        raise RuntimeError(f"{peer} reaches another objective on {problem.name}: {outcome}")
    return outcome


def cell(outcome: Outcome) -> str:
    """A time; one whose answer falls short of our residual says by how much."""
    short = f" (residual {outcome.residual:.0e})" if outcome.residual > peers.RESIDUAL else ""
    return outcome.failure or f"{outcome.seconds:.3g}{short}"


def lasso_table(problems: list[Problem]) -> None:
    rows, ratios = [], []
    for problem in problems:
        own, theirs = our_outcome(problem), [peer_outcome(problem, peer) for peer in LASSO_PEERS]
        accurate = min((outcome.seconds for outcome in theirs if outcome.residual <= peers.RESIDUAL), default=math.inf)
        ratios.append(accurate / own.seconds)
        at_least(f"{problem.name}: the fastest accurate peer over ours", ratios[-1], 3)
        rows.append([problem.name, own.edges, f"**{own.seconds:.3g}**", f"{ours.cold(problem):.2g}",
                     *map(cell, theirs)])
        if problem.name == "stocks-0.1":
            at_least("stocks-0.1: glasso over ours", theirs[0].seconds / own.seconds, 15)
    at_least(f"geometric mean of the {len(ratios)} lasso cases", statistics.geometric_mean(ratios), 10)
    ours.markdown(["case", "edges", "ours", "cold command", *LASSO_PEERS], rows)


def other_table(problems: list[Problem]) -> None:
    rows = []
    for problem in problems:
        own = our_outcome(problem)
        row = [problem.name, f"{own.objective:.5f}, {own.edges}", f"**{own.seconds:.3g}**", f"{ours.cold(problem):.2g}"]
        if problem.peers:
            peer = problem.peers[0]
            theirs = peer_outcome(problem, peer)
            rows.append([*row, peer, cell(theirs), f"{theirs.objective:.5f}, {theirs.edges}"])
            if not theirs.failure:
                at_least(f"{problem.name}: {peer} over ours", theirs.seconds / own.seconds,
                         SINGLE_PEER_TARGETS[problem.name])
            if peer == "huge" and not theirs.failure:
                loose = ours.warm(problem, theirs.residual).seconds
                rows.append(["path, to huge's residual", "", f"**{loose:.3g}**", "", peer, cell(theirs), ""])
        else:
            rows.append([*row, "none exists", "", ""])
            at_most("correlation over our covariance", own.seconds / our_outcome(BY_NAME["covariance"]).seconds, 3)
    ours.markdown(["case", "objective, edges", "ours", "cold command", "peer", "its time", "its objective, edges"],
                  rows)


def defaults() -> None:
    glasso, rows = peer_outcome(BY_NAME["stocks-0.1"], "glasso").seconds, []
    for target in ["precision", "cholesky", "covariance"]:
        whole = ours.command(target, WORK / "stocks.csv", "--threads", 2, runs=1 if target == "covariance" else 3)
        row = [target, ours.last_summary()["edges"], f"{whole:.3g}"]
        if target == "covariance":
            rows.append([*row, "", ""])
            continue
        one, two = ours.warm_defaults(target, 1), ours.warm_defaults(target, 2)
        rows.append([*row, f"{one:.3g}", f"{two:.3g}"])
        at_most(f"defaults, {target}: the whole command in glasso fits", whole / glasso, 10)
        if target == "precision":
            at_least("cross-validation: one thread over two", one / two, 1.7)
    ours.markdown(["defaults on stocks", "edges", "whole command", "warm, one thread", "warm, two threads"], rows)


def scale() -> None:
    seconds = ours.command("precision", WORK / "all.csv", "--penalty", "lasso", "--lambda", 0.8, "--no-matrix",
                           heap="-Xmx2g")
    rows = [["12,625 genes × 128 patients, lasso 0.8", "2 GB", ours.last_summary()["edges"], f"{seconds:.3g}"]]
    random, file, times = np.random.default_rng(1), WORK / "tall.csv", []
    root = np.linalg.cholesky(0.6 ** np.abs(np.subtract.outer(range(50), range(50))))
    texts = np.array([f"{value / 1000:.3f}" for value in range(-9999, 10000)], dtype=object)
    with open(file, "w", encoding="ascii") as out:
        print(*(f"x{j}" for j in range(50)), sep=",", file=out)
        for block in range(1, 101):
            x = np.rint(1000 * random.standard_normal((100_000, 50)) @ root.T).astype(int)
            out.write("".join(",".join(row) + "\n" for row in texts[x + 9999].tolist()))
            if block in (10, 100):
                out.flush()
                times.append(ours.command("precision", file, heap="-Xmx256m", runs=1))
                rows.append([f"{block // 10} million rows × 50, defaults", "256 MB", ours.last_summary()["edges"],
                             f"{times[-1]:.3g}"])
    file.unlink()
    at_most("ten times the rows: the time over that of a tenth", times[1] / times[0], 11)
    ours.markdown(["case", "heap", "edges", "whole command"], rows)


def main(names: list[str]) -> None:
    known = [*BY_NAME, "defaults", "scale", "kernels"]
    if not set(names) <= set(known):
        sys.exit(f"The cases are: {' '.join(known)}")
    chosen = [problem for problem in PROBLEMS if problem.name in (names or known)]
    for print_table, lasso in [(lasso_table, True), (other_table, False)]:
        if problems := [problem for problem in chosen if (problem.peers == LASSO_PEERS) == lasso]:
            print_table(problems)
    for case in [defaults, scale]:
        if case.__name__ in (names or known):
            case()
    if "kernels" in (names or known):
        print("| kernel | ours | EJML |\n| --- | --- | --- |\n" + ours.java("kernels.KernelTiming"))
    ours.markdown(["ratio", "target", "measured", ""], verdicts)


if __name__ == "__main__":
    main(sys.argv[1:])
