"""Gabay and Mercier (1976): classical ADMM, from the model's parts, so that it runs on every problem."""

from typing import Any, Iterator

RANGES = {"beta": "log:0.01:100"}


def solve(problem: Any, beta: float = 1.0) -> Iterator[Any]:
    x, y, lam = problem.start()
    while True:
        x = problem.x.minimize(x, lam - beta * problem.residual(x, y), beta)
        y = problem.y.minimize(y, lam - beta * problem.residual(x, y), beta)
        lam = lam - beta * problem.residual(x, y)
        yield {"x": x, "y": y, "multiplier": lam}
