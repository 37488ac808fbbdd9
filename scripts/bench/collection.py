"""The Maros-Meszaros programmes against OSQP and SCS, each side on one thread; a banded programme's growth; random problem files."""
from __future__ import annotations

import os
import re
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any, Iterator, NamedTuple, Sequence

import numpy as np
from scipy import sparse

from harness import DATA, ROOT, fresh, table
from programmes import Programme

LIMIT = 3
HERE = Path(__file__).parent
ONE_THREAD = {**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}


class Run(NamedTuple):
    claimed: bool
    iterations: int
    seconds: float
    x: Any


def optima() -> dict[str, float]:
    text = (ROOT / "experiments" / "maros-meszaros" / "league.yaml").read_text(encoding="utf-8")
    return {name: float(value) for name, value in re.findall(r"\{name: (\S+), reference: (\S+)\}", text)}


def runs(lines: Sequence[str], folder: Path) -> dict[str, Run]:
    return {name: Run(status == "converged", int(iterations), float(seconds), np.loadtxt(folder / f"{name}.csv", ndmin=1))
            for name, status, iterations, seconds in (line.split(",") for line in lines)}


def ours(scratch: Path, files: Sequence[Path], limit: float = LIMIT) -> tuple[dict[str, Run], float]:
    """With the peak memory of the one JVM that solves them all, in bytes."""
    build, folder = ROOT / "target" / "launcher", fresh(scratch / "solutions")
    folder.mkdir()
    path = os.pathsep.join([str(build / "classes"), (build / "classpath").read_text()])
    words = [sys.executable, HERE / "timed.py", "java", f"@{ROOT}/src/main/dist/bin/jvm.options", "-XX:+UseSerialGC", "-Dsplitbench.threads=1",
             "-cp", path, HERE / "Collection.java", limit, folder, *files]
    done = subprocess.run(list(map(str, words)), env=ONE_THREAD, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(done.stderr)
    return runs([line for line in done.stderr.splitlines() if line.count(",") == 3], folder), float(done.stdout.split()[1])


def peers(scratch: Path, files: Sequence[Path]) -> Iterator[tuple[str, dict[str, Run]]]:
    """OSQP_PYTHON names a Python with OSQP, and SCS_PYTHON one with SCS, or several, apart as in PATH."""
    for solver in ("osqp", "scs"):
        for python in os.environ.get(f"{solver.upper()}_PYTHON", sys.executable).split(os.pathsep):
            words = [python, "-B", HERE / "programmes.py", solver, LIMIT, scratch / "solutions", *files]
            done = subprocess.run(list(map(str, words)), env=ONE_THREAD, capture_output=True, text=True, check=False)
            if done.returncode:
                print(f"{solver} was not measured; name a Python that has it in {solver.upper()}_PYTHON ({done.stderr.strip().splitlines()[-1]})")
                continue
            version, *lines = done.stdout.splitlines()
            yield f"{solver.upper()} {version}", runs([line for line in lines if line.count(",") == 3], scratch / "solutions")


def compare(scratch: Path, files: Sequence[Path], units: dict[str, Any]) -> None:
    """A solution is taken back to the collection's own units, and judged there. It is solved only if it came in time."""
    known = optima()
    data = {name: Programme.read(DATA / "maros-meszaros" / f"{name}.mat") for name in known}
    halves = [set(list(known)[0::2]), set(list(known)[1::2])]
    own, peak = ours(scratch, files)

    def judged(all: dict[str, Run]) -> tuple[set[str], set[str]]:
        right = {name for name, run in all.items() if run.claimed and data[name].accepts(units.get(name, 1) * run.x, known[name])}
        return {name for name in right if all[name].seconds <= LIMIT}, {name for name in all if all[name].claimed} - right

    def row(label: str, other: dict[str, Run]) -> list[object]:
        solved, wrong = judged(other)
        both = solved & judged(own)[0]
        ratios = [statistics.geometric_mean(own[name].seconds / other[name].seconds for name in both & part) for part in (both, *halves)]
        return [label, len(solved), *(len(solved & half) for half in halves), f"{len(wrong)} {' '.join(sorted(wrong))}", *ratios]

    table(["solver", f"solved of {len(files)}", "of the tuning half", "of the other", "wrong", "our time over its", "on the tuning half", "on the other"],
          (row(*side) for side in (("`admm`", own), *peers(scratch, files))))
    print(f"\nOur peak memory: {peak / 1e9:.2f} GB. We leave unsolved: {' '.join(sorted(set(own) - judged(own)[0]))}")


def fetched() -> list[Path]:
    files = [DATA / "maros-meszaros" / f"{name}.mat" for name in optima()]
    if not all(file.exists() for file in files):
        raise SystemExit("this section needs the data: splitbench datasets fetch maros-meszaros")
    return files


def as_published(scratch: Path, rounds: int) -> None:
    compare(scratch, fetched(), {})


def in_other_units(scratch: Path, rounds: int) -> None:
    """Each row, each column and the objective get a random factor between 0.01 and 100."""
    draws, units, folder = np.random.default_rng(0), {}, fresh(scratch / "units")
    folder.mkdir()
    for file in fetched():
        qp = Programme.read(file)
        rows, units[file.stem], cost = (10 ** draws.uniform(-2, 2, size) for size in (*qp.A.shape, None))
        qp.in_units(rows, units[file.stem], cost).write(folder / file.name)
    compare(scratch, sorted(folder.iterdir()), units)


def banded(scratch: Path, rounds: int) -> None:
    def measured(n: int) -> tuple[int, int, float, float]:
        draws = np.random.default_rng(0)
        root, band = (sparse.diags([draws.normal(size=n - abs(k)) for k in offsets], offsets) for offsets in ([0, 1, 2], [-2, -1, 0, 1, 2]))
        a = sparse.vstack([band, sparse.identity(n)], format="csc")
        middle = a @ draws.normal(size=n)
        qp = Programme((root.T @ root).tocsc(), draws.normal(size=n), 0, a, middle - draws.random(2 * n), middle + draws.random(2 * n))
        qp.write(scratch / "banded.mat")
        found, peak = ours(scratch, [scratch / "banded.mat"], 600)
        if not found["banded"].claimed:
            raise SystemExit(f"the banded programme of order {n} was not solved")
        return qp.P.nnz + a.nnz, found["banded"].iterations, found["banded"].seconds, peak / 1e6

    table(["nonzeros", "iterations", "seconds", "peak memory, MB"], map(measured, (3_000, 30_000)))


def random_files(scratch: Path, rounds: int) -> None:
    """The generator is the tests' own."""
    words = ["mvn", "-B", "-q", "test", "-Dtest=RandomProblemsTest#noStatusIsFalse", "-Dmethod=admm", "-Dproblems=600"]
    printed = subprocess.run(words, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    table(["the answer", "`admm` ends as", "problem files"], re.findall(r"(\w+) ends as (\w+)=(\d+)", printed))
