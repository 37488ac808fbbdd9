"""A sparse signal with Gaussian entries, and m exact Gaussian measurements of it."""
from __future__ import annotations

from typing import Any

import numpy as np


def generate(rng: np.random.Generator, m: int = 32, n: int = 64, k: int = 8) -> dict[str, Any]:
    x = np.zeros(n)
    x[rng.choice(n, k, replace=False)] = rng.standard_normal(k)
    a = rng.standard_normal((m, n)) / np.sqrt(m)
    return {"A": a, "b": a @ x, "truth": x}
