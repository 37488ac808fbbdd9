"""An epoch of svrg-admm against NumPy's, on a9a with batches of 100. The two sides draw different batches."""
from __future__ import annotations

import statistics
import time
from pathlib import Path
from typing import Any, Iterator

import numpy as np
from scipy import sparse
from scipy.special import expit

from against_numpy import write_inputs
from harness import DATA, options, solve, table
from peers import soft

BATCH, RHO, BETA, ETA = 100, 1e-4, 1e-3, 1.0


def adult() -> tuple[str, Any, Any]:
    real, rng = DATA / "adult" / "a9a", np.random.default_rng(0)
    if real.exists():
        from sklearn.datasets import load_svmlight_file
        features, labels = load_svmlight_file(str(real), n_features=123)
        return "a9a", features, labels
    columns = np.minimum(rng.geometric(0.5, (32561, 14)) - 1, 7) + 8 * np.arange(14)
    features = sparse.csr_matrix((np.ones(columns.size), columns.ravel(), np.arange(0, columns.size + 1, 14)), (32561, 123))
    return "32561 x 123, stand-in", features, np.sign(features @ rng.normal(size=123) + 1)


def svrg(signed: Any, stack: Any, stages: int, dense: bool) -> tuple[float, float]:
    """The seconds of an epoch, and the objective. A batch is cut from dense rows, or from sparse ones."""
    count, rng = signed.shape[0], np.random.default_rng(0)
    rows, signed_t = signed.toarray() if dense else signed, signed.T.tocsr()
    weight = 1 / ETA + BETA * np.linalg.norm(stack.toarray(), 2) ** 2
    stack, stack_t, inner = stack.tocsr(), stack.T.tocsr(), -(-2 * count // BATCH)
    x, lam, image = np.zeros(123), np.zeros(stack.shape[0]), np.zeros(stack.shape[0])
    snapshot, y = x, image
    start = time.perf_counter()
    for _ in range(stages):
        s = expit(signed @ snapshot)
        z, total = signed_t @ (s - s * s) / count, np.zeros(123)
        for batch in rng.integers(count, size=(inner, BATCH)):
            y = soft(image - lam / BETA, RHO / BETA)
            part = rows[batch]
            s, old = expit(part @ x), expit(part @ snapshot)
            g = (s - s * s - old + old * old) @ part / BATCH + z
            x = (weight * x - g + stack_t @ (lam - BETA * (image - y))) / (weight + RHO)
            image = stack @ x
            lam -= BETA * (image - y)
            total += x
        snapshot = total / inner
    seconds = time.perf_counter() - start
    return seconds / (stages * (1 + 2 * inner * BATCH / count)), float(expit(signed @ x).mean() + RHO * (x @ x / 2 + np.abs(y).sum()))


def times(scratch: Path, rounds: int, features: Any, labels: Any) -> Iterator[tuple[float, float, float]]:
    # The time does not depend on which 256 edges the graph has.
    rng, unit, stages = np.random.default_rng(0), sparse.identity(123, format="csr"), 20
    ends = rng.integers(0, 123, 256)
    graph = unit[ends] - unit[(ends + rng.integers(1, 123, 256)) % 123]
    signed, stack = sparse.csr_matrix(features.multiply(-labels[:, None])), sparse.vstack([graph, unit])
    words = ["fused-lasso", "--method", "svrg-admm", "--iterations", stages,
             *options("--data", write_inputs({"features": features, "labels": labels, "G": graph}, scratch)),
             *options("--set", {"rho1": RHO, "rho2": RHO}), *options("--param", {"batch": BATCH, "beta": BETA, "eta": ETA})]
    for _ in range(rounds):
        (dense, objective), (cut, _) = svrg(signed, stack, stages, True), svrg(signed, stack, 2, False)
        result, _ = solve(scratch, *words)
        if not abs(result["objective"] - objective) <= 1e-3 * objective:
            raise SystemExit(f"the two sides end at {objective} and {result['objective']}")
        yield dense, cut, result["seconds"] / result["measures"]["epochs"]


def run(scratch: Path, rounds: int) -> None:
    name, features, labels = adult()
    dense, cut, ours = zip(*times(scratch, rounds, features, labels))
    ratios = [min(a, b) / c for a, b, c in zip(dense, cut, ours)]
    table(["an epoch on", "NumPy with dense rows, ms", "with sparse rows, ms", "splitbench, ms", "ratio of the bests", "median ratio"],
          [(name, 1e3 * min(dense), 1e3 * min(cut), 1e3 * min(ours), min(*dense, *cut) / min(ours), statistics.median(ratios))])
