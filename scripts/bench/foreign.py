"""What the harness adds to a method or a term in Python: to an iteration or a call, to a run, and to the memory."""
from __future__ import annotations

import os
import sys
from pathlib import Path

from harness import ROOT, fresh, launch, solve, table

METHODS = ROOT / "examples" / "methods"
TERM = ("log-sum", "--plugin", ROOT / "examples" / "scripts" / "log-sum.yaml", *"--method admm --param beta=1 --set m=5 --set n=1000".split())


def iteration(scratch: Path, rounds: int, file: str) -> tuple[str, float, float]:
    """Microseconds on the method's clock and off it, in the round with the least of the latter."""
    count = 20_000
    words = f"lasso --set m=50 --set n=1000 --iterations {count} --plugin".split()
    results = [solve(scratch, *words, METHODS / file)[0] for _ in range(rounds)]
    best = min(results, key=lambda result: float(result["setup"]["off_clock"]))
    return f"`{file}`", 1e6 * best["seconds"] / count, 1e6 * best["setup"]["off_clock"] / count


def call(scratch: Path, rounds: int) -> tuple[str, float]:
    """Microseconds off the clock. An iteration calls prox once, and value once."""
    count = 20_000
    least = min(solve(scratch, *TERM, "--iterations", count)[0]["setup"]["off_clock"] for _ in range(rounds))
    return "`log_sum.py`", 1e6 * least / (2 * count)


def sweep(scratch: Path, seeds: int, *method: object) -> float:
    words = f"lasso --set m=10 --set n=20 --grid step=0.5:0.1:1.4 --seeds {seeds} --iterations 20 --reference none".split()
    return launch("sweep", *words, *method, "--out", fresh(scratch / "sweep"), java_options="-Dsplitbench.warmup=0").wall


def run(scratch: Path, rounds: int) -> None:
    os.environ.setdefault("SPLITBENCH_PYTHON", sys.executable)
    ista = ("--plugin", METHODS / "ista.py")
    table(["an iteration, 1000 entries", "on its clock, us", "added, us"], (iteration(scratch, rounds, file) for file in ("ista.py", "plain_admm.py")))
    table(["a call of a term, 1000 entries", "added, us"], [call(scratch, rounds)])
    # The difference of two sweeps leaves out what a command costs once.
    table(["a run of 20 iterations in a sweep", "ms in all"],
          ((name, (sweep(scratch, 105, *method) - sweep(scratch, 5, *method))) for name, method in (("`ista.py`", ista), ("`fista`", ("--method", "fista")))))
    small = "lasso --set m=5 --set n=1000".split()
    table(["peak resident MB", "30,000 iterations", "300,000"],
          ((name, *(solve(scratch, *words, "--iterations", count)[1].peak_bytes / 1e6 for count in (30_000, 300_000)))
           for name, words in (("a method", (*small, *ista)), ("a term", TERM))))
