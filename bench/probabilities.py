"""Accuracy and log loss of the discriminant analyses on real tables, beside scikit-learn's classifiers."""
import csv
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from sklearn.base import BaseEstimator
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.ensemble import RandomForestClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import PredefinedSplit, cross_val_predict
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from ours import markdown, study
from problems import BENCH, WORK, Matrix

FOLDS = 5
# Chosen by variance, which needs no classes, and still more than either table has rows.
GENES = 200
# A probability of 0 would make a mean log loss infinite.
LEAST_PROBABILITY = 1e-15
TABLES = {"sonar": (BENCH.parent / "examples" / "sonar.csv", "Class"),
          "wdbc": (BENCH.parent / "examples" / "wdbc.csv", "diagnosis"),
          "Ionosphere": (WORK / "ionosphere.csv", "Class"), "Vehicle": (WORK / "vehicle.csv", "Class"),
          "golub": (WORK / "golub.csv", "class"), "ALL": (WORK / "all.csv", "class")}
OURS = {"linear": "linear", "quadratic": "quadratic", "calibrated": "linear, calibrated",
        "auto": "automatic, calibrated"}
PEERS: dict[str, Callable[[], BaseEstimator]] = {
    "logistic regression": lambda: make_pipeline(StandardScaler(), LogisticRegression(max_iter=10_000)),
    "shrinkage LDA": lambda: LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto"),
    "random forest": lambda: RandomForestClassifier(500, random_state=0)}
Labels = NDArray[np.str_]


def labelled(file: Path, column: str, genes: bool) -> tuple[Matrix, Labels]:
    """The rows shuffled and then sorted by class, so that folds dealt in turn are stratified."""
    header, *rows = csv.reader(file.read_text().splitlines())
    place = header.index(column)
    labels = np.array([row.pop(place) for row in rows])
    kept = np.isin(labels, ["BCR/ABL", "NEG"]) if "BCR/ABL" in labels else np.full(len(rows), True)
    x, labels = np.array(rows, dtype=float)[kept], labels[kept]
    x = x[:, np.argsort(-x.var(axis=0), kind="stable")[:GENES]] if genes else x[:, x.var(axis=0) > 0]
    order = np.random.default_rng(0).permutation(len(x))
    order = order[np.argsort(labels[order], kind="stable")]
    return x[order], labels[order]


def predictions(name: str, x: Matrix, labels: Labels) -> dict[str, Matrix]:
    """For each method and row: whether it is right, and the probabilities of its true and its predicted class."""
    file = WORK / f"probabilities-{name}.csv"
    header = ",".join(['"class"', *(f"x{j}" for j in range(x.shape[1]))])
    np.savetxt(file, np.c_[labels, x.astype(str)], "%s", ",", header=header, comments="")
    rows = study(f"probabilities-{name}", "Probabilities", file, FOLDS)
    columns = ["right", "of_true_class", "of_predicted_class"]
    results = {title: np.array([[float(row[key]) for key in columns] for row in rows if row["method"] == method])
               for method, title in OURS.items()}
    truth = np.unique(labels, return_inverse=True)[1]
    folds = PredefinedSplit(np.arange(len(x)) % FOLDS)
    for title, peer in PEERS.items():
        p = cross_val_predict(peer(), x, truth, cv=folds, method="predict_proba")
        results[title] = np.c_[p.argmax(axis=1) == truth, p[np.arange(len(x)), truth], p.max(axis=1)]
    return results


def main() -> None:
    headings, results = [], []
    for name, (file, column) in TABLES.items():
        x, labels = labelled(file, column, genes=name in ("golub", "ALL"))
        headings.append(f"{name}, {len(x)} × {x.shape[1]}")
        results.append(predictions(name, x, labels))
    rows = []
    for method in results[0]:
        own = [result[method] for result in results]
        scores = [(p[:, 0].mean(), -np.log(np.maximum(p[:, 1], LEAST_PROBABILITY)).mean()) for p in own]
        sure = np.concatenate([p[p[:, 2] > 0.99, 0] for p in own])
        rows.append([method, *("{:.3f} / {:.3f}".format(*pair) for pair in [*scores, np.mean(scores, axis=0)]),
                     f"{int((1 - sure).sum())} of {len(sure):,}"])
    markdown(["accuracy / log loss", *headings, "mean", "wrong among those above 0.99"], rows)
