"""1,000 bootstrap draws of bfi's complete rows on one thread, beside bootnet with the same settings where R has it."""
import os
import subprocess

import ours
from cpu import spend
from problems import BENCH, WORK

DRAWS = 1000
SETTINGS = ["--penalty", "lasso", "--select", "ebic", "--grid-size", "100", "--grid-ratio", "0.01"]
#: Our correlation, bootnet's, and how many of its draws are timed. They all cost the same, and the time is scaled up.
CASES = [("pearson", "cor", 200), ("auto", "cor_auto", 10)]


def beside_bootnet() -> None:
    file, fit, launcher = WORK / "bfi-complete.csv", WORK / "fit", BENCH.parent / "sparsistent"
    file.write_text("".join(line for line in (WORK / "bfi.csv").read_text().splitlines(True) if "NA" not in line))
    has_peer = subprocess.run(["Rscript", "-e", "library(bootnet)"], capture_output=True, check=False).returncode == 0
    rows = []
    for correlation, method, draws in CASES:
        warm = float(ours.java("BootstrapTiming", file, correlation))
        subprocess.run([str(launcher), "precision", str(file), *SETTINGS, "--correlation", correlation, "--out",
                        str(fit)], capture_output=True, check=True)
        cold = spend([launcher, "stability", fit, file, "--threads", 1, "--out", WORK / "stability"],
                     ours.LONGEST_SECONDS, os.environ, lambda _: 0)
        row = [correlation, f"{warm:.3g}", str(cold), "not installed", ""]
        if has_peer:
            output = subprocess.run(["Rscript", str(BENCH / "bootnet.R"), str(file), method, str(draws)], text=True,
                                    env=os.environ | {"OPENBLAS_NUM_THREADS": "1"}, capture_output=True, check=True)
            peer = float(output.stdout.split()[-1]) * DRAWS / draws
            row[3:] = [f"{peer:.0f}, from {draws} draws", f"{peer / warm:.0f}, {peer / cold.seconds:.0f}"]
        rows.append(row)
    ours.markdown(["correlation", "warm", "whole command", "bootnet", "times faster: warm, whole"], rows)
