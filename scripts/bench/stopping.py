"""What the rule kkt spends after the KKT residual has first passed, and how much of that the latest release spent too. Needs the git history."""
from __future__ import annotations

import csv
import statistics
from pathlib import Path
from typing import NamedTuple, Sequence

from harness import LAUNCHER, RELEASE, released_launcher, solve, table

RUNS = [
    "lasso --set m=1500 --set n=5000", "l1-l2 --set m=720 --set n=2560", "tv-deblur --set size=256",
    "linear-equations --set p=600", "fused-lasso --set samples=30000", "rpca"]


class Run(NamedTuple):
    iterations: int
    seconds: float
    percent_after: float


def measure(scratch: Path, words: str, launcher: Path) -> Run:
    solve(scratch, *words.split(), "--method", "bprsm", "--timed", "--figures", "svg", launcher=launcher)
    with (scratch / "solve" / "trace.csv").open(newline="") as text:
        rows = list(csv.DictReader(text))
    seconds = [float(row["seconds"]) for row in rows]
    step = statistics.median(later - earlier for earlier, later in zip(seconds, seconds[1:]))
    passed = next(k for k, row in enumerate(rows) if row["kkt"] and float(row["kkt"]) <= 1e-6)
    return Run(len(rows), seconds[-1], 100 * (seconds[-1] - seconds[passed - 1] - step) / seconds[-1])


def row(scratch: Path, rounds: int, words: str) -> Sequence[object]:
    pairs = [[measure(scratch, words, launcher) for launcher in (LAUNCHER, released_launcher(scratch))] for _ in range(rounds)]
    ours, theirs = (Run(*map(statistics.median, zip(*side))) for side in zip(*pairs))
    return (words.replace("--set ", ""), f"{ours.iterations:.0f}, {theirs.iterations:.0f}", ours.percent_after, theirs.percent_after,
            statistics.median(now.seconds / then.seconds for now, then in pairs))


def run(scratch: Path, rounds: int) -> None:
    header = ["run", f"iterations, now and in {RELEASE}", "% after the KKT residual has passed", f"in {RELEASE}", f"whole run over {RELEASE}'s"]
    table(header, (row(scratch, rounds, words) for words in RUNS))
