"""Runs the launcher as a user would, and prints tables."""
from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Sequence

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = Path(os.environ.get("SPLITBENCH") or ROOT / "scripts" / "splitbench")
DATA = Path(os.environ.get("SPLITBENCH_DATA") or Path.home() / ".splitbench" / "datasets").resolve()
RELEASE = "4c60393"


@dataclass(frozen=True)
class Finished:
    wall: float
    peak_bytes: float


def launch(*words: object, java_options: str = "", launcher: Path = LAUNCHER) -> Finished:
    """One command in a fresh JVM, with its wall time and its peak resident memory (Linux)."""
    environment = dict(os.environ)
    environment["SPLITBENCH_JAVA_OPTS"] = f"{environment.get('SPLITBENCH_JAVA_OPTS', '')} {java_options}"
    # A child's peak starts at its parent's, so a small process stands in between.
    done = subprocess.run([sys.executable, Path(__file__).with_name("timed.py"), launcher, *map(str, words)],
                          capture_output=True, text=True, env=environment, check=False)
    if done.returncode:
        raise SystemExit(f"splitbench {' '.join(map(str, words))} failed:\n{done.stderr}")
    return Finished(*map(float, done.stdout.split()))


def released_launcher(scratch: Path) -> Path:
    """That of the latest release, which is built from the git history on first use."""
    old = scratch / "release"
    launcher = old / "scripts" / "splitbench"
    if not old.exists():
        old.mkdir()
        archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], capture_output=True, check=True).stdout
        subprocess.run(["tar", "-x", "-C", old], input=archive, check=True)
        launch("--version", launcher=launcher)
    return launcher


def solve(scratch: Path, *words: object, launcher: Path = LAUNCHER) -> tuple[dict[str, Any], Finished]:
    out = fresh(scratch / "solve")
    finished = launch("solve", *words, "--reference", "none", "--out", out, launcher=launcher)
    return json.loads((out / "result.json").read_text()), finished


def fresh(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    return folder


def options(flag: str, pairs: dict[str, Any]) -> list[str]:
    return [word for name, value in pairs.items() for word in (flag, f"{name}={value}")]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, a row at a time, since each may take a while."""
    print("\n| " + " | ".join(header) + " |\n|" + "---|" * len(header), flush=True)
    for row in rows:
        print("| " + " | ".join(map(cell, row)) + " |", flush=True)


def cell(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.0f}" if abs(value) >= 100 else f"{value:.3g}"
