"""What the search for λ gives up for its speed: its choices on simulated tables, beside the baseline's."""
import numpy as np

import ours
from problems import Matrix

#: Target, penalty, columns, rows and repeats; each runs on the six graphs of Graph.java.
SETTINGS = [("precision", "scad", 40, 200, 1), ("precision", "scad", 120, 50, 2), ("precision", "scad", 120, 110, 2),
            ("precision", "scad", 120, 500, 1), ("precision", "scad", 300, 60, 1), ("precision", "lasso", 120, 110, 1),
            ("cholesky", "scad", 120, 110, 1), ("covariance", "scad", 20, 200, 1)]


def choices(setting: tuple[object, ...], baseline: bool) -> Matrix:
    """A row per table, of λ, the edges and the loss."""
    return np.loadtxt(ours.java("SearchStudy", *setting, baseline=baseline).splitlines())


def losses() -> None:
    rows, ratios = [], []
    for setting in SETTINGS:
        new, old = choices(setting, False), choices(setting, True)
        ratios.append(new[:, 2] / old[:, 2])
        rows.append([*setting[:4], len(new), np.sum(np.isclose(new[:, 0], old[:, 0], rtol=1e-6)),
                     f"{np.mean(ratios[-1]):.3f}", f"{np.max(ratios[-1]):.3f}"])
    every = np.concatenate(ratios)
    rows.append(["all", "", "", "", len(every), sum(int(str(row[5])) for row in rows), f"{np.mean(every):.3f}",
                 f"{np.max(every):.3f}"])
    ours.markdown(["target", "penalty", "p", "n", "tables", "same λ", "mean ratio of losses", "largest"], rows)
