"""How well the estimate that is averaged over graphs predicts held-out rows of real tables."""
import numpy as np
from sklearn.covariance import LedoitWolf

from ours import markdown, save, study
from problems import BENCH, WORK, Matrix, table

FITTED, SPLITS = 80, 3


def complete(file: str) -> Matrix:
    x = np.genfromtxt(BENCH / file, delimiter=",", skip_header=1)
    x = x[:, ~np.isnan(x).all(axis=0)]
    rows: Matrix = x[~np.isnan(x).any(axis=1)]
    return rows


def main() -> None:
    genes, stocks = table("all"), table("stocks")[:, :60]
    tables = {"bfi, 25 items": complete("work/bfi.csv"), "sonar, 60 bands": complete("../examples/sonar.csv"),
              "60 stocks, winsorised at 6 deviations": np.clip(stocks, -6 * stocks.std(axis=0), 6 * stocks.std(axis=0)),
              "ALL, the 100 genes of most variance": genes[:, np.argsort(-genes.var(axis=0))[:100]]}
    random, rows = np.random.default_rng(2015), []
    for number, (label, x) in enumerate(tables.items()):
        shuffled = [random.permutation(x / x.std(axis=0)) for _ in range(SPLITS)]
        files = [WORK / f"held-out-{number}-{split}.csv" for split in range(SPLITS)]
        for file, own in zip(files, shuffled):
            save(own, file)
        fits = study(f"held-out-{number}", "HeldOutLoss", *(word for file in files for word in (file, FITTED)))
        losses = [[float(fit[method]) for fit in fits] for method in ("default", "posterior")]
        losses.append([-LedoitWolf().fit(own[:FITTED]).score(own[FITTED:]) for own in shuffled])
        rows.append([label, *(f"{np.mean(own) / x.shape[1]:.3f}" for own in losses)])
    markdown(["table", "defaults", "`--posterior`", "Ledoit–Wolf"], rows)
