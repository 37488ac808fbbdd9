"""Inertial ADMM, the example method of the splitbench manual."""

from typing import Any, Iterator

import numpy as np


def solve(problem: Any, theta: float = 0.2, gamma: float = 1.0) -> Iterator[Any]:
    x, y, lam = problem.start()
    before = y
    while True:
        beta = problem.penalty()
        ahead = y + theta * (y - before)
        before = y
        x = problem.x.minimize(x, lam - beta * problem.residual(x, ahead), beta)
        y = problem.y.minimize(ahead, lam - beta * problem.residual(x, ahead), beta)
        lam = lam - gamma * beta * problem.residual(x, y)
        yield {"x": x, "y": y, "multiplier": lam, "move": np.linalg.norm(y - before)}
