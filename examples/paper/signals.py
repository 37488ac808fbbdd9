"""Sparse recovery: a generator, and a measure of the support that a solution has found."""
from __future__ import annotations

from typing import Any

import numpy as np


def generate(rng: np.random.Generator, m: int = 32, n: int = 96, k: int = 8) -> dict[str, Any]:
    x = np.zeros(n)
    x[rng.choice(n, k, replace=False)] = rng.choice([-1.0, 1.0], k) * (1 + rng.random(k))
    a = rng.standard_normal((m, n)) / np.sqrt(m)
    return {"A": a, "b": a @ x + 1e-3 * rng.standard_normal(m), "truth": x}


def support(solution: Any, data: dict[str, Any]) -> float:
    """The share of the true nonzeros that are nonzero in the solution."""
    return float(np.mean(solution[data["truth"] != 0] != 0))


MEASURES = {"support": {"value": support, "better": "higher", "label": "Support found"}}
