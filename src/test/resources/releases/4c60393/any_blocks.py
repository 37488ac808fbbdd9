"""The direct extension of ADMM, for any number of blocks."""
from typing import Any, Iterator

RANGES = {"beta": "log:0.01:100"}


def solve(problem: Any, beta: float = 1.0) -> Iterator[dict[str, Any]]:
    *values, lam = problem.start()
    while True:
        for i, block in enumerate(problem.blocks):
            values[i] = block.minimize(values[i], lam - beta * problem.residual(*values), beta)
        lam = lam - beta * problem.residual(*values)
        yield {"blocks": values, "multiplier": lam}
