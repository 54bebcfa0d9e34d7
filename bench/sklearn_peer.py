"""Times scikit-learn's graphical lasso, with the arguments and output of peer.R."""
import sys
import time

import numpy as np
from sklearn.covariance import graphical_lasso


def main(matrix: str, p: str, tolerance: str, seconds: str, answer: str, strength: str) -> None:
    s = np.fromfile(matrix).reshape(int(p), int(p))
    times: list[float] = []
    while not times or len(times) < 5 and sum(times) + max(times) < float(seconds):
        start = time.process_time()
        precision = graphical_lasso(s, float(strength), tol=float(tolerance), enet_tol=float(tolerance) / 1000,
                                    max_iter=1000)[1]
        times.append(time.process_time() - start)
    precision.tofile(answer)
    print(*times)


if __name__ == "__main__":
    main(*sys.argv[2:])
