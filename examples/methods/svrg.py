"""Zheng and Kwok (2016): SVRG-ADMM with a linearised x-step, for a problem whose x has a loss over rows."""

from typing import Any, Iterator

RANGES = {"step": "log:0.1:100"}


def solve(problem: Any, batch: int = 100, step: float = 1.0) -> Iterator[Any]:
    f = problem.x
    if f.samples == 0:
        raise NotImplementedError("x has no loss that sums over rows")
    eta = step / (f.lipschitz + 8 * f.row_lipschitz / batch)
    inner = -(-2 * f.samples // batch)
    x, y, lam = problem.start()
    snapshot = x
    while True:
        beta = problem.penalty()
        weight = 1 / eta + beta * f.norm**2
        z = f.gradient(snapshot)
        total = 0 * x
        for _ in range(inner):
            y = problem.y.minimize(y, lam - beta * problem.residual(x, y), beta)
            rows = problem.rng.integers(f.samples, size=batch)
            g = f.gradient(x, rows=rows) - f.gradient(snapshot, rows=rows) + z
            x = f.prox(x - (g - f.adjoint(lam - beta * problem.residual(x, y))) / weight, 1 / weight)
            lam = lam - beta * problem.residual(x, y)
            total += x
        snapshot = total / inner
        yield {"x": x, "y": y, "multiplier": lam}
