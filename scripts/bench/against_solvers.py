"""Time to a relative objective gap of 1e-8 on one lasso, set-up included, against dedicated solvers."""
from __future__ import annotations

import csv
import gzip
import json
import shutil
import subprocess
import time
from pathlib import Path
from typing import Iterator

import numpy as np
from sklearn.linear_model import Lasso

from against_numpy import write_inputs
from harness import fresh, launch, table
from peers import Array, sensing

GAP = 1e-8
METHODS = ["sb-admm", "two-factor-admm", "2p-admm", "bprsm", "hybrid-badmm", "admm", "pdcae"]


def objective(a: Array, b: Array, sigma: float, w: Array) -> float:
    return float(np.sum((a @ w - b) ** 2) / 2 + sigma * np.abs(w).sum())


def fit(a: Array, b: Array, sigma: float, tol: float) -> tuple[float, Array]:
    start = time.perf_counter()
    model = Lasso(alpha=sigma / len(b), fit_intercept=False, tol=tol, copy_X=False).fit(a, b)
    return time.perf_counter() - start, model.coef_


def scikit_learn(a: Array, b: Array, sigma: float, goal: float, rounds: int) -> float:
    """At the loosest tolerance that reaches the goal."""
    tol = next(tol for tol in 10 ** -np.arange(1, 12, 0.5) if objective(a, b, sigma, fit(a, b, sigma, tol)[1]) <= goal)
    return min(fit(a, b, sigma, tol)[0] for _ in range(rounds))


def glmnet(a: Array, b: Array, sigma: float, goal: float, rounds: int, scratch: Path) -> float | None:
    if not shutil.which("Rscript"):
        return None
    np.concatenate([a.ravel(order="F"), b]).tofile(scratch / "lasso.bin")
    words = [Path(__file__).with_name("glmnet.R"), scratch / "lasso.bin", *a.shape, sigma, goal, rounds]
    done = subprocess.run(["Rscript", *map(str, words)], capture_output=True, text=True, check=False)
    return None if done.returncode else float(done.stdout)


def ours(a: Array, b: Array, sigma: float, goal: float, rounds: int, scratch: Path) -> Iterator[tuple[float, str, float]]:
    """Every seed reloads the same files, so the best of them is a set-up in a warm JVM, as for the peers."""
    data = {name: str(file) for name, file in write_inputs({"A": a, "b": b}, scratch).items()}
    for method in METHODS:
        definition = {"problem": "lasso", "data": data, "set": {"sigma": sigma}, "methods": [method], "seeds": rounds + 1,
                      "stop": {"iterations": 200}, "reference": "none", "figures": []}
        (scratch / "gap.yaml").write_text(json.dumps(definition))
        out = fresh(scratch / "gap")
        launch("run", scratch / "gap.yaml", "--out", out)
        for file in (out / "store").glob("*.json"):
            setup = json.loads(file.read_text())["setup"]["method"]
            with gzip.open(file.with_suffix(".csv.gz"), "rt") as trace:
                reached = [float(row["seconds"]) for row in csv.DictReader(trace) if float(row["objective"]) <= goal]
            if reached:
                yield setup + reached[0], method, setup


def run(scratch: Path, rounds: int) -> None:
    a, b = sensing(1500, 5000, 100)
    a, sigma = np.asfortranarray(a), 0.1 * float(np.abs(b @ a).max())
    goal = (1 + GAP) * objective(a, b, sigma, fit(a, b, sigma, 1e-14)[1])
    total, method, setup = min(ours(a, b, sigma, goal, rounds, scratch))
    peers = {"scikit-learn `Lasso`": scikit_learn(a, b, sigma, goal, rounds), "R `glmnet`": glmnet(a, b, sigma, goal, rounds, scratch)}
    rows: list[tuple[object, ...]] = [(f"`{method}`, of which {1e3 * setup:.0f} ms is set-up", 1e3 * total, "")]
    rows += [(name, "not installed", "") if seconds is None else (name, 1e3 * seconds, seconds / total) for name, seconds in peers.items()]
    table(["solver", "ms to the gap", "its time / ours"], rows)
