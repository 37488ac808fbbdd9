"""Sparse recovery: a generator, and the log-sum penalty. log-sum.yaml states the problem."""
from __future__ import annotations

from typing import Any

import numpy as np


def generate(rng: np.random.Generator, m: int = 40, n: int = 100, k: int = 5, noise: float = 0.01) -> dict[str, Any]:
    """The first m rows are the data, and as many again are held out."""
    x = np.zeros(n)
    x[rng.choice(n, k, replace=False)] = rng.choice([-1.0, 1.0], k)
    a = rng.standard_normal((2 * m, n)) / np.sqrt(m)
    b = a @ x + noise * rng.standard_normal(2 * m)
    return {"A": a[:m], "b": b[:m], "truth": x, "test": {"A": a[m:], "b": b[m:]}}


def value(v: Any, eps: float) -> Any:
    return np.log1p(np.abs(v) / eps).sum()


def prox(v: Any, step: float, eps: float) -> Any:
    """Each entry is 0 or the larger root of a quadratic, whichever costs less."""
    size = np.abs(v)
    root = np.maximum(size - eps + np.sqrt(np.maximum((size + eps) ** 2 - 4 * step, 0)), 0) / 2
    return np.sign(v) * root * (step * np.log1p(root / eps) < root * (size - root / 2))


TERMS = {"log_sum": {"value": value, "prox": prox}}
