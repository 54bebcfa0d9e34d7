"""The number of factors and the confirmed edges on simulated factor models, and portfolios of real stocks."""
import math
from collections.abc import Callable, Sequence
from itertools import product

import numpy as np
from sklearn.covariance import LedoitWolf

from ours import Rows, markdown, study
from problems import WORK, Matrix, table

FOLDER = WORK / "factors"
RULE_SIZES = [(20, 100), (50, 100), (100, 250), (300, 40)]
STRENGTHS: dict[str, list[float]] = {"no factor": [], "one factor": [1.0], "three factors": [1.0, 1.0, 1.0],
                                     "one strong, two weak": [1.5, 0.5, 0.5]}
REMAINDERS = ["independent", "precision", "covariance", "tails"]
RULE_REPEATS = 5
# The columns, the rows, the true and the fitted factors, and what else is the matter.
CONFIRMATIONS = [(100, 60, 3, 3, ""), (50, 250, 3, 3, ""), (50, 2000, 3, 3, ""), (50, 250, 1, 3, ""),
                 (50, 500, 3, 3, "spearman"), (50, 500, 3, 3, "holes"), (50, 500, 3, 3, "tails"),
                 (10, 1000, 1, 1, "")]
MATTERS = {"": "", "spearman": ", Spearman's correlation", "holes": ", a tenth of the cells missing",
           "tails": ", heavy tails"}
CONFIRMATION_REPEATS = 6
FITTED, HELD = 252, 63
SETTINGS = {"defaults": "defaults", "clip": "`--clip 6`", "factors": "`--factors auto`",
            "lasso-fixed": "the lasso at λ = √(log p / n)", "lasso-fixed-clip": "that lasso with `--clip 6`",
            "lasso-fixed-clip-factors": "that lasso with `--clip 6 --factors auto`"}


def draw(size: tuple[int, int], remainder: str, strengths: Sequence[float], random: np.random.Generator) -> Matrix:
    """A market that all columns follow, further factors of either sign, and a remainder whose neighbours are linked."""
    p, n = size
    lags = abs(np.subtract.outer(np.arange(p), np.arange(p)))
    sigma = {"precision": 0.5**lags, "covariance": (lags == 0) + 0.4 * (lags == 1)}.get(remainder, np.eye(p))
    loadings = random.standard_normal((len(strengths), p))
    loadings[:1] = 1 + 0.4 * loadings[:1]
    x: Matrix = (random.standard_normal((n, p)) @ np.linalg.cholesky(sigma).T
                 + random.standard_normal((n, len(strengths))) * strengths @ loadings)
    return with_tails(x, random) if remainder == "tails" else x


def with_tails(x: Matrix, random: np.random.Generator) -> Matrix:
    return x / np.sqrt(random.chisquare(5, (len(x), 1)))


def without_components(x: Matrix, count: int) -> Matrix:
    u, s, v = np.linalg.svd((x - x.mean(axis=0)) / x.std(axis=0), full_matrices=False)
    left: Matrix = u[:, count:] * s[count:] @ v[count:]
    return left


def save(name: str, x: Matrix) -> None:
    lines = [",".join(f"x{j}" for j in range(x.shape[1])), *(",".join(f"{cell:.6f}" for cell in row) for row in x)]
    (FOLDER / f"{name}.csv").write_text("\n".join(lines).replace("nan", "NaN"))


def write_tables() -> None:
    FOLDER.mkdir(exist_ok=True)
    random = np.random.default_rng(2013)
    for size, (kind, strengths), remainder, repeat in product(RULE_SIZES, enumerate(STRENGTHS.values()), REMAINDERS,
                                                              range(RULE_REPEATS)):
        save(f"covariance_auto_pearson_{size[0]}_{kind}_{remainder}{repeat}", draw(size, remainder, strengths, random))
    for (case, (p, n, true, fitted, matter)), target, repeat in product(
            enumerate(CONFIRMATIONS), ["precision", "covariance"], range(CONFIRMATION_REPEATS)):
        x = draw((p, n), target, [1.0] * true, random)
        x = with_tails(x, random) if matter == "tails" else x
        x[random.random(x.shape) < (0.1 if matter == "holes" else 0)] = np.nan
        save(f"{target}_{fitted}_{matter if matter == 'spearman' else 'pearson'}_case{case}_{repeat}", x)
        if not matter:
            save(f"{target}_0_pearson_plain{case}_{repeat}", without_components(x, fitted))


def named(fits: Rows, start: str, part: str) -> Rows:
    return [row for row in fits if row["table"].startswith(start) and part in row["table"]]


def rule(fits: Rows) -> None:
    def counts(p: int, kind: int, true: int) -> str:
        found = np.array([int(row["factors"]) for row in named(fits, f"covariance_auto_pearson_{p}_{kind}_", "")])
        outcomes = {"right": sum(found == true), "too few": sum(found < true), "too many": sum(found > true)}
        return ", ".join(f"{count} {outcome}" for outcome, count in outcomes.items() if count)

    markdown(["table", *STRENGTHS],
             [[f"{p} columns, {n} rows", *(counts(p, kind, len(strengths)) for kind, strengths
                                           in enumerate(STRENGTHS.values()))] for p, n in RULE_SIZES])


def confirmation(fits: Rows) -> None:
    def rates(own: Rows, p: int) -> str:
        if not own:
            return "not run"
        right, wrong = (np.array([int(row[column]) for row in own]) for column in ("neighbours", "others"))
        warned = ", warned" if all(row["warned"] == "true" for row in own) else ""
        return f"{np.mean(wrong / np.maximum(1, right + wrong)):.0%} false, {right.mean() / (p - 1):.0%} found{warned}"

    markdown(["table", "factors", "precision", "covariance", "precision, uncorrected", "covariance, uncorrected"],
             [[f"{p} columns, {n:,} rows{MATTERS[matter]}", f"{true} true, {fitted} fitted",
               *(rates(named(fits, target, f"_{way}{case}_"), p)
                 for way in ("case", "plain") for target in ("precision", "covariance"))]
              for case, (p, n, true, fitted, matter) in enumerate(CONFIRMATIONS)])


def annual(daily: float) -> str:
    return f"{100 * math.sqrt(252) * daily:.2f}%"


def realised(weights: Callable[[Matrix], Matrix]) -> str:
    x = table("stocks")
    days = [x[end:end + HELD] @ weights(x[end - FITTED:end]) for end in range(FITTED, len(x) - HELD + 1, HELD)]
    return annual(float(np.std(days, ddof=1)))


def ledoit_wolf(x: Matrix) -> Matrix:
    sums: Matrix = np.linalg.solve(LedoitWolf(store_precision=False).fit(x).covariance_, np.ones(x.shape[1]))
    return sums / sums.sum()


def backtest() -> None:
    equal = realised(lambda x: np.full(x.shape[1], 1 / x.shape[1]))
    rows = [["equal weights", equal, equal, ""], ["Ledoit–Wolf (scikit-learn)", realised(ledoit_wolf), "", ""]]
    for setting, label in SETTINGS.items():
        days = study(f"backtest-{setting}", "Backtest", WORK / "stocks.csv", *setting.split("-"))
        if any(day["converged"] != "true" for day in days):
            raise RuntimeError(f"{setting} did not converge")
        kinds = [[day for day in days if day["long_only"] == flag] for flag in ("false", "true")]
        rows.append([label, *(annual(float(np.std([float(day["return"]) for day in own], ddof=1))) for own in kinds),
                     annual(float(np.mean([float(day["predicted"]) for day in kinds[0]])))])
    markdown(["estimate", "realised volatility, long and short", "realised volatility, long only",
              "in-sample volatility, long and short"], rows)


def main() -> None:
    write_tables()
    fits = study("factors", "FactorStudy", FOLDER)
    rule(fits)
    confirmation(fits)
    backtest()
