"""Tables and plots from the seeded studies. Each study's fits are kept in work/; delete a file to repeat it."""
import math
import sys
from collections.abc import Callable, Iterable

import numpy as np
from matplotlib.figure import Figure

import equivalents
import factors
import figures
import hidden
import posterior
import probabilities
import recovery
from ours import Rows, markdown, study
from problems import BENCH, WORK

TARGETS = ["precision", "covariance", "cholesky"]
COLOURS = {"lasso": "#D55E00", "adaptive": "#E69F00", "scad": "#0072B2", "mcp": "#009E73", "hard": "#CC79A7"}
MARKERS = dict(zip(COLOURS, "os^vD"))
NAMES = {"cholesky": "Cholesky", "adaptive": "adaptive lasso", "scad": "SCAD", "mcp": "MCP",
         "hard": "hard thresholding", "refit": "SCAD, refitted on its confirmed edges"}
SIZES = [(p, n) for p in (15, 30, 60) for n in (100, 400, 1600)]


def named(key: str) -> str:
    return NAMES.get(key, key)


def where(rows: Rows, **wanted: object) -> Rows:
    return [row for row in rows if all(row[key] == str(value) for key, value in wanted.items())]


def mean(rows: Rows, column: str) -> float:
    return float(np.mean([float(row[column]) for row in rows]))


def with_error(rows: Rows, column: str, digits: int) -> str:
    error = np.std([float(row[column]) for row in rows], ddof=1) / math.sqrt(len(rows))
    return f"{mean(rows, column):.{digits}f} ± {error:.{digits}f}"


def edges(rows: Rows) -> str:
    return f"{mean(rows, 'false'):.1f} false, {mean(rows, 'missed'):.1f} missed"


def plot(name: str, labels: tuple[str, str], curves: dict[tuple[str, str], Iterable[tuple[float, float]]]) -> None:
    figure = Figure(figsize=(10, 3.3), layout="constrained")
    for target, axes in zip(TARGETS, figure.subplots(1, 3, sharey=True)):
        for penalty, colour in COLOURS.items():
            axes.plot(*zip(*curves[target, penalty]), MARKERS[penalty] + ("" if name == "rate" else "-"),
                      color=colour, label=penalty, markersize=4, fillstyle="none")
        if name == "rate":
            axes.plot([0.2, 3], [0.2, 3], color="grey", linewidth=1, label="slope 1")
            ticks, texts = [0.25, 0.5, 1, 2, 4], ["0.25", "0.5", "1", "2", "4"]
            axes.set(xscale="log", yscale="log", xticks=ticks, xticklabels=texts, yticks=ticks, yticklabels=texts)
            axes.minorticks_off()
        else:
            axes.set_xscale("symlog", linthresh=1)
            axes.set_xlim(left=-0.1)
        axes.set(title=target, xlabel=labels[0])
    figure.axes[0].set_ylabel(labels[1])
    figure.axes[-1].legend(frameon=False)
    figure.savefig(BENCH.parent / "docs" / "images" / f"{name}.png", dpi=100)


def rate(fits: Rows) -> None:
    rows, curves = [], {}
    sizes = [(15, 400), (60, 100), (60, 400), (60, 1600)]
    for target in TARGETS:
        for penalty in COLOURS:
            own = where(fits, study="rate", target=target, penalty=penalty)
            # The non-zeros s: two bands on each side of the diagonal and the diagonal, or for T the two bands alone.
            points = [(math.sqrt((2 * p - 3 if target == "cholesky" else 5 * p - 6) * math.log(p) / n),
                       mean(where(own, p=p, n=n), "frobenius")) for p, n in SIZES]
            curves[target, penalty] = points
            rates, errors = np.log(np.array(points)).T
            slope = np.polyfit(rates, errors, 1)[0]
            shown = [where(own, p=p, n=n) for p, n in sizes]
            rows.append([named(target), named(penalty), f"{slope:.2f}",
                         *(f"{mean(s, 'frobenius'):.2f} ({edges(s)})" for s in shown)])
    markdown(["target", "penalty", "slope", *(f"error with {p} columns, {n:,} rows" for p, n in sizes)], rows)
    plot("rate", ("√(s log p / n)", "Frobenius error"), dict(curves))


def zeros(fits: Rows) -> None:
    rows, curves = [], {}
    for target in TARGETS:
        row = [named(target)]
        for penalty in COLOURS:
            own = where(fits, study="zeros", target=target, penalty=penalty)
            by_lambda = [where(own, variant=strength) for strength in dict.fromkeys(fit["variant"] for fit in own)]
            curves[target, penalty] = [(mean(s, "false") + mean(s, "missed"), mean(s, "bias")) for s in by_lambda]
            best = min(by_lambda, key=lambda s: (mean(s, "false") + mean(s, "missed"), abs(mean(s, "bias"))))
            row.append(f"{mean(best, 'false') + mean(best, 'missed'):.1f} wrong, {mean(best, 'bias'):.0%} too small")
        rows.append(row)
    markdown(["target", *map(named, COLOURS)], rows)
    plot("zeros", ("wrong edges", "shrinkage of true entries"), dict(curves))


def variants(fits: Rows, name: str, column: str, headings: dict[str, str]) -> None:
    cells = [[where(fits, study=name, target=target, variant=kind) for kind in headings] for target in TARGETS]
    markdown(["target", *headings.values()],
             [[named(target), *(f"{with_error(s, column, 2)} ({edges(s)})" for s in row)]
              for target, row in zip(TARGETS, cells)])


def one_standard_error(fits: Rows) -> None:
    rows = []
    for target in TARGETS:
        cells = [where(fits, study=name, target=target, penalty="scad", p=30, n=n)
                 for n in (100, 400) for name in ("rate", "one-se")]
        rows.append([named(target), *(f"{with_error(s, 'divergence', 2)} ({edges(s)})" for s in cells)])
    markdown(["target", *(f"loss with {n} rows, rule {state}" for n in (100, 400) for state in ("off", "on"))], rows)


def comparison_level() -> None:
    tests = study("null-comparisons", "NullComparisons")
    rows = []
    for setting in dict.fromkeys(test["setting"] for test in tests):
        own = where(tests, setting=setting)
        rejected = [np.mean([float(test[key]) <= 0.05 for test in own]) for key in ("structure", "strength", "edge")]
        rows.append([setting, *(f"{share:.1%}" for share in rejected)])
    markdown(["case", *(f"false alarms: {test}" for test in ("structure", "global strength", "one edge, unadjusted"))],
             rows)
    print(f"{sum(int(test['failed']) for test in tests)} draws failed\n")


def simulations() -> None:
    fits = study("simulations", "Simulations")
    rate(fits)
    zeros(fits)
    variants(fits, "scale", "frobenius", {"correlation like": "error on the correlation scale, any units",
                                          "covariance like": "error on the covariance scale, like units",
                                          "covariance mixed": "error on the covariance scale, mixed units"})
    one_standard_error(fits)
    variants(fits, "shrinkage", "divergence",
             {amount: f"loss with a shrinkage of {amount}" for amount in ("0.02", "0.1", "0.3")})
    print(f"{len(where(fits, converged='false'))} of {len(fits)} fits did not converge\n")


def classification() -> None:
    splits = study("protocol", "Classification", "protocol", WORK / "all.csv")
    markdown(["penalty", "non-zero entries", "BCR/ABL recognised (sensitivity)", "NEG recognised (specificity)"],
             [[named(penalty), *(with_error(where(splits, penalty=penalty), column, digits)
                                 for column, digits in [("nonzeros", 0), ("sensitivity", 3), ("specificity", 3)])]
              for penalty in ["lasso", "adaptive", "scad", "refit"]])
    print(f"{len(where(splits, converged='false'))} of {len(splits)} fits did not converge\n")
    golub = study("golub", "Classification", "leave-one-out", WORK / "golub.csv", 0.5, 1)
    markdown(["λ", "predicted right"], [[row["lambda"], f"{row['right']} of {row['patients']}"] for row in golub])


def main(names: list[str]) -> None:
    studies: dict[str, Callable[[], None]] = {
        "recovery": recovery.main, "hidden": hidden.main, "outside": hidden.outside,
        "neighbourhoods": hidden.neighbourhoods, "posterior": posterior.main,
        "simulations": simulations, "classification": classification,
        "probabilities": probabilities.main,
        "factors": factors.main, "comparison": comparison_level, "equivalents": equivalents.main,
        "figures": figures.main}
    if not set(names) <= set(studies):
        sys.exit(f"The studies are: {' '.join(studies)}")
    for name in names or studies:
        studies[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
