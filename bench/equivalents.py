"""Holds the options that docs/coming-from.md gives against the R and scikit-learn calls that they stand for."""
import subprocess
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from sklearn.covariance import GraphicalLasso

import ours
import peers
from problems import BENCH, WORK, Matrix

SONAR, BFI = BENCH.parent / "examples" / "sonar.csv", WORK / "bfi.csv"
SHIFTED, WEIGHTS = WORK / "sonar-shifted.csv", WORK / "sonar-weights.csv"
# A λ for correlations, one for the precision matrix in sonar's units, and one for its covariances.
UNITLESS, IN_UNITS, IN_INVERSE_UNITS = 0.2, 0.002, 5
LASSO = ["precision", "--penalty", "lasso"]
EBIC = [*LASSO, "--select", "ebic", "--grid-size", 100, "--grid-ratio", 0.01]
HUGE_GRID = ["--grid-size", 10, "--grid-ratio", 0.1]


@dataclass(frozen=True)
class Case:
    """A peer gives its matrix for a file, or None where it is not installed."""

    label: str
    peer: Callable[[Path], Matrix | None]
    words: Sequence[object]
    data: Path = SONAR
    our_input: Path | None = None


def numbers(file: Path) -> Matrix:
    x: Matrix = np.genfromtxt(file, delimiter=",", skip_header=1)
    return x[:, ~np.isnan(x).all(axis=0)]


def in_r(call: str, file: Path) -> Matrix | None:
    """The call sees the rows x, their number n, their covariance S with the divisor n, and off, 1 off the diagonal."""
    if not peers.installed(call.split("::")[0].split()[-1]):
        return None
    program = f"""x <- as.matrix(Filter(is.numeric, read.csv("{file}"))); n <- nrow(x)
        S <- cov(x) * (n - 1) / n; off <- 1 - diag(ncol(x)); set.seed(1)
        cat(format(as.matrix(suppressMessages(suppressWarnings({call}))), digits = 12))"""
    printed = subprocess.run(["Rscript", "-e", program], stdout=subprocess.PIPE, text=True, check=True).stdout
    entries = np.array(printed.split(), float)
    return entries.reshape(round(len(entries) ** 0.5), -1).T if len(entries) else None


def in_scikit_learn(file: Path) -> Matrix:
    omega: Matrix = GraphicalLasso(IN_UNITS, tol=1e-8, enet_tol=1e-10, max_iter=1000).fit(numbers(file)).precision_
    return omega


def r_case(label: str, call: str, words: Sequence[object], data: Path = SONAR, our_input: Path | None = None) -> Case:
    return Case(label, partial(in_r, call), words, data, our_input)


def cases() -> list[Case]:
    unitless, in_units = [*LASSO, "--lambda", UNITLESS], [*LASSO, "--scale", "covariance", "--lambda", IN_UNITS]
    share = UNITLESS / (1 + UNITLESS)
    as_huge = [*LASSO, "--lambda", share, "--shrinkage", share]
    glasso = "glasso::glasso({}, thr = 1e-8)$wi".format
    free = "penalize.diagonal = FALSE"
    huge = "huge::huge({}, method = 'glasso', verbose = FALSE)".format
    fixed_huge = huge(f"x, {UNITLESS}") + "$icov[[1]]"
    chosen = f"huge::huge.select({huge('x')}, '{{}}', verbose = FALSE)$opt.icov".format
    return [
        r_case("glasso, covariances", glasso(f"S, {IN_UNITS}, {free}"), in_units),
        r_case("glasso, correlations", glasso(f"cor(x), {UNITLESS}, {free}"), unitless),
        r_case("glasso, a forbidden pair", glasso(f"cor(x), {UNITLESS}, zero = cbind(1, 2), {free}"),
               [*unitless, "--weights", WEIGHTS]),
        r_case("glasso, covariances, penalised diagonal", glasso(f"S, {IN_UNITS}"),
               [*in_units, "--matrix", len(numbers(SONAR))], our_input=SHIFTED),
        r_case("glasso, correlations, penalised diagonal", glasso(f"cor(x), {UNITLESS}"), as_huge),
        r_case("glassoFast", f"glassoFast::glassoFast(S, {IN_UNITS} * off, thr = 1e-8)$wi", in_units),
        r_case("QUIC", f"QUIC::QUIC(S, {IN_UNITS} * off, tol = 1e-10, msg = 0)$X", in_units),
        Case("scikit-learn", in_scikit_learn, in_units),
        r_case("huge", fixed_huge, as_huge),
        r_case("huge, skeptic", huge(f"huge::huge.npn(x, 'skeptic', verbose = FALSE), {UNITLESS}") + "$icov[[1]]",
               [*as_huge, "--correlation", "spearman"]),
        r_case("qgraph", "1 - off - qgraph::EBICglasso(cor(x), n)", EBIC),
        r_case("qgraph, cor_auto", "1 - off - qgraph::EBICglasso(qgraph::cor_auto(x, verbose = FALSE), n)",
               [*EBIC, "--correlation", "auto", "--missing", "pairwise"], BFI),
        r_case("covglasso", f"covglasso::covglasso(S = S, n = n, lambda = {IN_INVERSE_UNITS}, "
               "ctrl = covglasso::control(tol.out = 1e-10, tol.in = 1e-10))$sigma",
               ["covariance", "--penalty", "lasso", "--scale", "covariance", "--lambda", IN_INVERSE_UNITS]),
        r_case("varband", f"varband::varband(cor(x), {2 * UNITLESS}, init = 1 - off, lasso = TRUE)",
               ["cholesky", "--penalty", "lasso", "--lambda", UNITLESS]),
        r_case("huge, beside our lasso at its own λ", fixed_huge, unitless),
        r_case("huge's StARS, beside ours on its grid", chosen("stars"), [*LASSO, "--select", "stars", *HUGE_GRID]),
        r_case("huge's EBIC, beside ours on its grid", chosen("ebic"), [*LASSO, "--select", "ebic", *HUGE_GRID])]


def weights(matrix: Matrix, triangular: bool) -> Matrix:
    """Each pair's entry, with the diagonal scaled to 1."""
    diagonal = np.diag(matrix)
    scaled = matrix / (diagonal[:, None] if triangular else np.sqrt(np.outer(diagonal, diagonal)))
    below: Matrix = scaled[np.tril_indices(len(matrix), -1)]
    return below


def our_weights(case: Case) -> Matrix:
    target, *options = case.words
    ours.fit([target, case.our_input or case.data, *options], WORK / "equivalent")
    if target != "cholesky":
        return weights(numbers(WORK / "equivalent" / "matrix.csv"), False)
    deviations = numbers(case.data).std(axis=0)
    return weights(numbers(WORK / "equivalent" / "factor.csv") * deviations, True)


def main() -> None:
    x = numbers(SONAR)
    ours.save(np.cov(x.T, bias=True) + IN_UNITS * np.eye(x.shape[1]), SHIFTED)
    WEIGHTS.write_text("source,target,weight\nV1,V2,inf\n")
    rows = []
    for case in cases():
        if (matrix := case.peer(case.data)) is not None:
            theirs, own = weights(matrix, case.words[0] == "cholesky"), our_weights(case)
            rows.append([case.label, f"{np.count_nonzero(theirs):,}", f"{np.count_nonzero(own):,}",
                         np.count_nonzero((theirs == 0) != (own == 0)),
                         f"{np.abs(theirs - own).max():.0e}".replace("e-0", "e-")])
    ours.markdown(["peer", "its edges", "our edges", "edges of only one", "largest difference of a weight"], rows)
