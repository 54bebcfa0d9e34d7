"""Runs GraphicalLassoCV with its own defaults on the standardised complete rows of a CSV file, and prints its edges."""
import sys

import numpy as np
from sklearn.covariance import GraphicalLassoCV


def main(file: str) -> None:
    x = np.genfromtxt(file, delimiter=",", skip_header=1)
    x = x[~np.isnan(x).any(axis=1)]
    precision = GraphicalLassoCV().fit((x - x.mean(axis=0)) / x.std(axis=0)).precision_
    print(np.count_nonzero(np.tril(precision, -1)))


if __name__ == "__main__":
    main(sys.argv[1])
