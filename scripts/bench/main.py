"""Measures splitbench. With no section named, it runs the six workloads against NumPy."""
from __future__ import annotations

import argparse
import importlib
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Callable

import against_numpy
import against_release
import collection
import equations
import foreign
import metrics
import psd
import scale
import stated
import stochastic
import stopping
import whole
from harness import ROOT, launch
from peers import WORKLOADS


def with_scikit_learn(section: str) -> Callable[[Path, int], None]:
    """Imported late, since the other sections can do without it."""
    return lambda scratch, rounds: getattr(importlib.import_module("against_solvers"), section)(scratch, rounds)


def kernels(scratch: Path, rounds: int) -> None:
    build = ROOT / "target" / "launcher"
    path = os.pathsep.join([str(build / "classes"), (build / "classpath").read_text()])
    subprocess.run(["java",  "-XX:+UseSerialGC", "-cp", path, Path(__file__).with_name("Kernels.java")], check=True)


SECTIONS: dict[str, Callable[[Path, int], None]] = {
    "solvers": with_scikit_learn("dense"), "sparse": with_scikit_learn("sparse_lassos"), "whole": whole.run,
    "osqp": equations.against_osqp, "equilibrated": equations.equilibrated,
    "bregman": scale.bregman, "replicate": against_release.run, "sparse-growth": scale.sparse_growth,
    "kernels": kernels, "psd": psd.run, "growth": scale.growth, "memory": scale.memory,
    "collection": collection.as_published, "collection-units": collection.in_other_units, "banded": collection.banded, "random-files": collection.random_files,
    "metrics": metrics.run, "stochastic": stochastic.run,
    "stated": stated.run, "stopping": stopping.run, "python": foreign.run, "start": scale.start, "jobs": scale.jobs, "overhead": scale.overhead}


def main() -> None:
    known = [*WORKLOADS, *SECTIONS]
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"all, or any of: {', '.join(known)}")
    parser.add_argument("--rounds", type=int, default=5, help="how often each side is timed (default 5)")
    asked = parser.parse_args()
    names = known if asked.sections == ["all"] else asked.sections or list(WORKLOADS)
    if not set(names) <= set(known) or asked.rounds < 1:
        parser.error(f"the sections are all, {', '.join(known)}; --rounds is 1 or more")
    if "OPENBLAS_CORETYPE" in os.environ:
        print("OPENBLAS_CORETYPE is set, so neither side may run on its best kernels.")
    launch("--version")
    with tempfile.TemporaryDirectory() as folder:
        if workloads := [name for name in names if name in WORKLOADS]:
            against_numpy.run(Path(folder), asked.rounds, workloads)
        for name in names:
            if name in SECTIONS:
                SECTIONS[name](Path(folder), asked.rounds)


if __name__ == "__main__":
    main()
