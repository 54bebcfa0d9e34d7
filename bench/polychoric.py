"""The polychoric matrix of the questionnaire bfi, beside lavaan's."""
import os
import subprocess

import numpy as np

import ours
from problems import BENCH, WORK


def beside_lavaan() -> None:
    x, file = np.genfromtxt(WORK / "bfi.csv", delimiter=",", skip_header=1), WORK / "bfi-complete.csv"
    ours.save(x[~np.isnan(x).any(axis=1)], file)
    printed = subprocess.run(["Rscript", str(BENCH / "polychoric.R"), str(file)], stdout=subprocess.PIPE, text=True,
                             env=os.environ | {"OPENBLAS_NUM_THREADS": "1"}, check=True).stdout
    timed = ours.java("kernels.PolychoricTiming", file)
    own, theirs = (np.array(text.split(), float) for text in (timed, printed))
    difference = np.abs(own - theirs)[2:].max()
    if difference > 1e-6:
        raise RuntimeError(f"lavaan's matrix differs from ours by {difference}")
    ours.markdown(["run", "ours", "lavaan", "ratio", "largest difference"],
                  [[run, f"{own[k]:.3g}", f"{theirs[k]:.3g}", f"{theirs[k] / own[k]:.3g}", f"{difference:.0e}"]
                   for k, run in enumerate(["first", "median"])])
