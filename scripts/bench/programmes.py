"""Quadratic programmes in MAT files: how they are read, judged, and given to OSQP and SCS.

As a command it takes a solver, a time limit, a folder for the solutions, and the files. It prints what Collection.java does.
"""
from __future__ import annotations

import importlib.metadata
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy import io, sparse

TOLERANCE = 1e-6
ALLOWED = 1e-4
TIMINGS = 3


@dataclass(frozen=True)
class Programme:
    P: Any
    q: Any
    r: float
    A: Any
    l: Any
    u: Any

    @staticmethod
    def read(file: Path) -> Programme:
        arrays = io.loadmat(file)
        q, r, l, u = (np.asarray(arrays[name], float).ravel() for name in ("q", "r", "l", "u"))
        return Programme(sparse.csc_matrix(arrays["P"], dtype=float), q, float(r[0]), sparse.csc_matrix(arrays["A"], dtype=float),
                         np.where(l < -1e19, -np.inf, l), np.where(u > 1e19, np.inf, u))

    def write(self, file: Path) -> None:
        io.savemat(file, vars(self), oned_as="column", do_compression=True)

    def in_units(self, rows: Any, columns: Any, cost: float) -> Programme:
        """The same problem for x / columns, with those factors on its rows and its objective."""
        e, d = sparse.diags(rows), sparse.diags(columns)
        return Programme(cost * (d @ self.P @ d), cost * columns * self.q, cost * self.r, e @ self.A @ d, rows * self.l, rows * self.u)

    def accepts(self, x: Any, optimum: float) -> bool:
        """From the data alone: the objective and the worst row are right to 1e-4, relatively or absolutely."""
        rows = self.A @ x
        outside = np.abs(rows - np.clip(rows, self.l, self.u)).max()
        objective = self.r + x @ (self.q + self.P @ x / 2)
        return bool(outside <= ALLOWED * max(np.abs(rows).max(), 1) and abs(objective - optimum) <= ALLOWED * max(abs(optimum), 1))


def with_osqp(qp: Programme, limit: float) -> tuple[bool, int, Any]:
    import osqp
    solver = osqp.OSQP()
    solver.setup(P=sparse.triu(qp.P, format="csc"), q=qp.q, A=qp.A, l=qp.l, u=qp.u, verbose=False,
                 time_limit=limit, max_iter=2**30, eps_abs=TOLERANCE, eps_rel=TOLERANCE)
    found = solver.solve(raise_error=False)
    return found.info.status == "solved", found.info.iter, found.x


def with_scs(qp: Programme, limit: float) -> tuple[bool, int, Any]:
    import scs
    equations = np.flatnonzero(qp.l == qp.u)
    upper, lower = (np.setdiff1d(np.flatnonzero(np.isfinite(bound)), equations) for bound in (qp.u, qp.l))
    rows = qp.A.tocsr()
    problem = dict(P=sparse.triu(qp.P, format="csc"), c=qp.q, b=np.concatenate([qp.u[equations], qp.u[upper], -qp.l[lower]]),
                   A=sparse.vstack([rows[equations], rows[upper], -rows[lower]], format="csc"))
    found = scs.solve(problem, dict(z=len(equations), l=len(upper) + len(lower)), verbose=False,
                      time_limit_secs=limit, max_iters=2**30, eps_abs=TOLERANCE, eps_rel=TOLERANCE)
    return found["info"]["status"] == "solved", found["info"]["iter"], found["x"]


def main(solver: str, limit: str, folder: str, *files: str) -> None:
    print(importlib.metadata.version(solver))
    for file in map(Path, files):
        qp, best = Programme.read(file), np.inf
        for _ in range(TIMINGS):
            start = time.perf_counter()
            solved, iterations, x = {"osqp": with_osqp, "scs": with_scs}[solver](qp, float(limit))
            best = min(best, time.perf_counter() - start)
            if best > float(limit) / 10:
                break
        np.savetxt(Path(folder, file.stem + ".csv"), np.asarray(x, float))
        print(file.stem, "converged" if solved else "unsolved", iterations, best, sep=",", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
