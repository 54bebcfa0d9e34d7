"""The speed and scale cases. Arguments name the cases; none means all."""
import math
import sys
from collections.abc import Callable
from functools import cache

import numpy as np

import bootstrap
import defaults
import ours
import peers
import polychoric
import search
import spark_route
import wide
from peers import Outcome
from problems import LASSO_PEERS, PROBLEMS, WORK, Problem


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
    rows = []
    for problem in problems:
        own, theirs = our_outcome(problem), [peer_outcome(problem, peer) for peer in LASSO_PEERS]
        accurate = min((outcome.seconds for outcome in theirs if outcome.residual <= peers.RESIDUAL), default=math.inf)
        rows.append([problem.name, own.edges, f"**{own.seconds:.3g}**", ours.cold(problem), *map(cell, theirs),
                     f"{accurate / own.seconds:.2g}"])
    ours.markdown(["case", "edges", "ours", "cold command", *LASSO_PEERS, "best accurate peer / ours"], rows)


def other_table(problems: list[Problem]) -> None:
    rows = []
    for problem in problems:
        own = our_outcome(problem)
        row = [problem.name, f"{own.objective:.5f}, {own.edges}", f"**{own.seconds:.3g}**", ours.cold(problem)]
        for peer in problem.peers:
            theirs = peer_outcome(problem, peer)
            row += [peer, cell(theirs), f"{theirs.seconds / own.seconds:.3g}",
                    f"{theirs.objective:.5f}, {theirs.edges}"]
        rows.append(row)
    ours.markdown(["case", "objective, edges", "ours", "cold command", "peer", "its time", "ratio",
                   "its objective, edges"], rows)


def single_fits() -> None:
    pairs = [(problem, our_outcome(problem), ours.warm(problem, baseline=True)) for problem in PROBLEMS]
    ours.markdown(["case", "ours", ours.BASELINE, "ratio", "objective, edges", "its objective, edges"],
                  [[problem.name, f"{own.seconds:.3g}", f"{old.seconds:.3g}", f"{old.seconds / own.seconds:.2f}",
                    *(f"{fit.objective:.5f}, {fit.edges}" for fit in (own, old))] for problem, own, old in pairs])


def cancellation() -> None:
    """One λ that connects nearly all variables, and two folds, pass through every step of the defaults."""
    rows = [[target, data, *ours.java("Cancellation", WORK / f"{data}.csv", target, strength,
                                      flags=["-Xmx4g"]).strip().split(" ", 1)]
            for target, data, strength in [("precision", "all", 0.5), ("covariance", "golub", 0.5),
                                           ("cholesky", "golub", 0.4), ("neighbourhood", "all", 0.2),
                                           ("posterior", "stocks", 0.2)]]
    ours.markdown(["target", "data", "longest wait", "in"], rows)


def kernels() -> None:
    print("| kernel | size | ours | EJML |\n| --- | --- | --- | --- |\n" + ours.java("kernels.KernelTiming"))


def ablation() -> None:
    print(ours.java("kernels.Ablation", WORK))


def scale() -> None:
    spent = ours.command(["precision", WORK / "all.csv", "--penalty", "lasso", "--lambda", 0.8, "--no-matrix"],
                         heap="-Xmx2g")
    rows = [["12,625 genes × 128 patients, lasso 0.8", "2 GB", spent.edges, spent]]
    random, file = np.random.default_rng(1), WORK / "tall.csv"
    root = np.linalg.cholesky(0.6 ** np.abs(np.subtract.outer(range(50), range(50))))
    texts = np.array([f"{value / 1000:.3f}" for value in range(-9999, 10000)], dtype=object)
    with open(file, "w", encoding="ascii") as out:
        print(*(f"x{j}" for j in range(50)), sep=",", file=out)
        for block in range(1, 101):
            x = np.rint(1000 * random.standard_normal((100_000, 50)) @ root.T).astype(int)
            out.write("".join(",".join(row) + "\n" for row in texts[x + 9999].tolist()))
            if block in (10, 100):
                out.flush()
                spent = ours.command(["precision", file], heap="-Xmx256m")
                rows.append([f"{block // 10} million rows × 50, defaults", "256 MB", spent.edges, spent])
    file.unlink()
    ours.markdown(["case", "heap", "edges", "whole command"], rows)


def main(names: list[str]) -> None:
    studies: dict[str, Callable[[], None]] = {
        "peer-defaults": defaults.beside_peers, "search": search.losses, "single-fits": single_fits,
        "cancellation": cancellation, "scale": scale, "kernels": kernels, "polychoric": polychoric.beside_lavaan,
        "bootstrap": bootstrap.beside_bootnet, "spark": spark_route.beside_rows, "ablation": ablation,
        "neighbourhoods": wide.neighbourhoods, "posterior": wide.posterior}
    known = [*(case.name for case in defaults.CASES), *(problem.name for problem in PROBLEMS), *studies]
    if not set(names) <= set(known):
        sys.exit(f"The cases are: {' '.join(known)}")
    if cases := [case for case in defaults.CASES if case.name in (names or known)]:
        defaults.beside_baseline(cases)
    chosen = [problem for problem in PROBLEMS if problem.name in (names or known)]
    for print_table, lasso in [(lasso_table, True), (other_table, False)]:
        if problems := [problem for problem in chosen if (problem.peers == LASSO_PEERS) == lasso]:
            print_table(problems)
    for name, study in studies.items():
        if name in (names or known):
            study()


if __name__ == "__main__":
    main(sys.argv[1:])
