"""ADMM for a nearest semidefinite matrix, whose cost is the projection, against the same with NumPy's eigh."""
from __future__ import annotations

import time
from pathlib import Path
from typing import Sequence

import numpy as np
from numpy.typing import NDArray

from harness import solve, table

PROBLEM = "inputs: [C]\nminimize: distance(X, C) + psd(Z)\nsubject_to: X - Z = 0"
ORDER = 300
ITERATIONS = 200


def project(v: NDArray[np.float64]) -> NDArray[np.float64]:
    values, vectors = np.linalg.eigh((v + v.T) / 2)
    root = vectors[:, values > 0] * np.sqrt(values[values > 0])
    return np.asarray(root @ root.T)


def with_numpy(c: NDArray[np.float64]) -> tuple[float, float]:
    """The seconds of the projections alone, and the objective."""
    x = z = multiplier = np.zeros_like(c)
    seconds = 0.0
    for _ in range(ITERATIONS):
        x = (c + z + multiplier) / 2
        point = x - multiplier
        start = time.perf_counter()
        z = project(point)
        seconds += time.perf_counter() - start
        multiplier = multiplier - (x - z)
    return seconds, float(np.sum((x - c) ** 2) / 2)


def row(scratch: Path, rounds: int) -> Sequence[object]:
    c = np.random.default_rng(0).standard_normal((ORDER, ORDER))
    np.save(scratch / "c.npy", c)
    (scratch / "psd.yaml").write_text(PROBLEM)
    theirs, ours = [], []
    for _ in range(rounds):
        seconds, objective = with_numpy(c)
        result, _ = solve(scratch, "psd", "--plugin", scratch / "psd.yaml", "--data", f"C={scratch}/c.npy", "--method", "admm",
                          "--param", "beta=1", "--iterations", ITERATIONS, "--figures", "svg")
        if not abs(result["objective"] - objective) <= 1e-8 * objective:
            raise SystemExit(f"psd: the two sides end at {objective} and {result['objective']}")
        theirs.append(1e6 * seconds / ITERATIONS)
        ours.append(1e6 * result["seconds"] / result["iterations"])
    return f"{ORDER} x {ORDER}", min(theirs), min(ours), min(ours) / min(theirs)


def run(scratch: Path, rounds: int) -> None:
    table(["`psd`", "NumPy's projection, us", "our whole iteration, us", "ratio"], [row(scratch, rounds)])
