"""Daubechies, Defrise and De Mol (2004): iterative soft thresholding, from the lasso's own data."""

from typing import Any, Iterator

import numpy as np

RANGES = {"step": "0.5:1.99"}


def solve(problem: Any, step: float = 1.0) -> Iterator[Any]:
    a, b, sigma = problem.data["A"], problem.data["b"], problem.settings["sigma"]
    length = step / problem.y.norm**2
    z = np.zeros(a.shape[1])
    while True:
        v = z - length * (a.T @ (a @ z - b))
        z = np.sign(v) * np.maximum(np.abs(v) - length * sigma, 0)
        yield z
