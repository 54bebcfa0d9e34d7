"""The problems that are timed against peers, and an independent judge of any answer to them."""
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import numpy.typing as npt

Matrix = npt.NDArray[np.float64]
BENCH = Path(__file__).resolve().parent
WORK = BENCH / "work"
LASSO_PEERS = ("glasso", "glassoFast", "QUIC", "huge", "scikit-learn")


@cache
def table(data: str) -> Matrix:
    """The numbers of a data set; "golub1000" is golub's first 1,000 genes."""
    if data == "golub1000":
        return table("golub")[:, :1000]
    labelled = data != "stocks"
    return np.loadtxt(WORK / f"{data}.csv", delimiter=",", skiprows=1,
                      converters={0: lambda label: 0} if labelled else None)[:, int(labelled):]


@cache
def correlations(data: str) -> Matrix:
    r = np.corrcoef(table(data).T)
    r = (r + r.T) / 2
    np.fill_diagonal(r, 1)
    r.tofile(WORK / f"{data}.bin")
    return r


@dataclass(frozen=True)
class Problem:
    """A strength of 0 stands for a path of 20 values down to a tenth of the largest."""

    name: str
    data: str
    strength: float
    peers: tuple[str, ...] = LASSO_PEERS
    target: str = "precision"
    penalty: str = "lasso"
    scale: str = "correlation"

    def lambdas(self) -> list[float]:
        if self.strength:
            return [self.strength]
        largest = float(np.max(np.abs(np.tril(correlations(self.data), -1))))
        return [largest * 0.1 ** (step / 19) for step in range(20)]

    def judge(self, answer: Matrix, strength: float, penalised_diagonal: bool) -> tuple[float, float, int]:
        """The residual, objective and edges of Ω, Σ or L on standardised variables."""
        s = correlations(self.data) + penalised_diagonal * strength * np.eye(len(answer))
        if self.target == "cholesky":
            gradient = np.tril(answer @ s - np.diag(1 / np.diag(answer)))
            loss = np.sum(answer @ s * answer) - 2 * np.sum(np.log(np.diag(answer)))
        else:
            answer = (answer + answer.T) / 2
            inverse, log_determinant = np.linalg.inv(answer), np.linalg.slogdet(answer)[1]
            if self.target == "precision":
                gradient, loss = s - inverse, np.sum(s * answer) - log_determinant
            else:
                gradient, loss = inverse - inverse @ s @ inverse, np.sum(s * inverse) + log_determinant
                if self.scale == "correlation":
                    np.fill_diagonal(gradient, np.diag(answer) - 1)
        size = np.abs(answer)
        slope, penalty = np.full_like(size, strength), strength * size
        if self.penalty == "scad":
            gap = np.maximum(3.7 * strength - size, 0)
            slope = np.minimum(slope, gap / 2.7)
            penalty = np.where(size <= strength, penalty, (4.7 * strength**2 - gap**2 / 2.7) / 2)
        np.fill_diagonal(slope, 0)
        violation = np.where(answer != 0, np.abs(gradient + slope * np.sign(answer)), np.abs(gradient) - slope)
        objective = loss + 2 * np.sum(np.tril(penalty, -1))
        return float(np.max(violation)), float(objective), int(np.count_nonzero(np.tril(answer, -1)))


PROBLEMS = [
    Problem("stocks-0.3", "stocks", 0.3),
    Problem("stocks-0.1", "stocks", 0.1),
    Problem("stocks-0.03", "stocks", 0.03),
    Problem("golub1000-0.5", "golub1000", 0.5),
    Problem("golub1000-0.3", "golub1000", 0.3),
    Problem("golub-0.5", "golub", 0.5),
    Problem("path", "stocks", 0, ("huge",)),
    Problem("scad", "stocks", 0.1, ("glassoFast reweighted",), penalty="scad"),
    Problem("cholesky", "stocks", 0.1, ("varband",), target="cholesky"),
    Problem("covariance", "stocks", 0.2, ("covglasso",), target="covariance", scale="covariance"),
    Problem("correlation", "stocks", 0.2, (), target="covariance"),
]
