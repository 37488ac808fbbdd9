"""What the costly metrics add to the wall time of a long run, and to its clock."""
from __future__ import annotations

import statistics
from pathlib import Path
from typing import Iterator, Sequence

import numpy as np

from against_numpy import write_inputs
from harness import fresh, options, solve, table
from stochastic import adult

SLOW_MEASURE = '''
import time

def slow(solution, data):
    time.sleep(0.05)
    return solution.sum()

MEASURES = {"slow": {"value": slow}}
'''


def cases(scratch: Path) -> Iterator[tuple[str, list[object], list[object]]]:
    """A name, the words of a run, and those that add the metrics."""
    fresh(scratch / "data").mkdir()
    picture = np.kron(np.random.default_rng(0).uniform(0, 255, (16, 16)), np.ones((16, 16)))
    files = write_inputs({"observed": picture + np.random.default_rng(1).normal(size=picture.shape), "original": picture}, scratch / "data")
    yield ("`psnr` and `ssim`, 256 x 256", ["tv-deblur", "--iterations", 4000, "--set", "borders=periodic", "--data", f"observed={files['observed']}"],
           ["--data", f"original={files['original']}"])
    _, features, labels = adult()
    files = write_inputs({"features": features, "labels": labels}, scratch / "data")
    yield "`test_loss` and `test_accuracy`, on as many rows again", ["fused-lasso", "--iterations", 15000, *options("--data", files)], [*options("--test", files)]
    (scratch / "data" / "slow.py").write_text(SLOW_MEASURE)
    yield "A measure in Python that takes 50 ms", ["lasso", "--iterations", 200000, "--set", "m=300", "--set", "n=1000"], ["--script", scratch / "data" / "slow.py"]


def row(scratch: Path, rounds: int, name: str, plain: list[object], more: list[object]) -> Sequence[object]:
    pairs = [[solve(scratch, *words, "--method", "admm", "--figures", "svg") for words in (plain, plain + more)] for _ in range(rounds)]
    return (name, statistics.median(bare[0]["seconds"] for bare, _ in pairs),
            statistics.median(full[0]["seconds"] / bare[0]["seconds"] for bare, full in pairs),
            statistics.median(full[1].wall / bare[1].wall for bare, full in pairs))


def run(scratch: Path, rounds: int) -> None:
    table(["metrics", "the run's clock without them, s", "its clock with them, over that", "the whole command with them, over that"],
          (row(scratch, rounds, *case) for case in cases(scratch)))
