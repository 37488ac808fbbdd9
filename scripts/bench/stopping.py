"""What the rule kkt spends after the KKT residual has first passed: on the gap, on single entries, and on any further iterations."""
from __future__ import annotations

import csv
import statistics
from pathlib import Path
from typing import Sequence

from harness import solve, table

RUNS = [
    "lasso --set m=1500 --set n=5000", "l1-l2 --set m=720 --set n=2560", "tv-deblur --set size=256",
    "linear-equations --set p=600", "fused-lasso --set samples=30000", "rpca"]


def share(scratch: Path, words: str) -> tuple[int, float, float]:
    solve(scratch, *words.split(), "--method", "bprsm", "--timed", "--figures", "svg")
    with (scratch / "solve" / "trace.csv").open(newline="") as text:
        rows = list(csv.DictReader(text))
    seconds = [float(row["seconds"]) for row in rows]
    step = statistics.median(later - earlier for earlier, later in zip(seconds, seconds[1:]))
    passed = next(k for k, row in enumerate(rows) if row["kkt"] and float(row["kkt"]) <= 1e-6)
    return len(rows), seconds[-1], (seconds[-1] - seconds[passed - 1] - step) / seconds[-1]


def row(scratch: Path, rounds: int, words: str) -> Sequence[object]:
    iterations, seconds, shares = zip(*(share(scratch, words) for _ in range(rounds)))
    return words.replace("--set ", ""), iterations[0], statistics.median(seconds), 100 * statistics.median(shares)


def run(scratch: Path, rounds: int) -> None:
    table(["run", "iterations", "seconds", "% after the KKT residual has passed"], (row(scratch, rounds, words) for words in RUNS))
