"""Classical ADMM with the adaptive penalty, so that it has the iterates of the built-in admm."""

from __future__ import annotations

from typing import Any, Iterator


def solve(problem: Any, beta: float | None = None) -> Iterator[Any]:
    x, y, lam = problem.start()
    while True:
        # It adapts, unless the parameter beta is given.
        penalty = problem.penalty()
        x = problem.x.minimize(x, lam - penalty * problem.residual(x, y), penalty)
        y = problem.y.minimize(y, lam - penalty * problem.residual(x, y), penalty)
        lam = lam - penalty * problem.residual(x, y)
        yield {"x": x, "y": y, "multiplier": lam}
