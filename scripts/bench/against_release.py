"""The quick replication, against that of the latest release, on the experiments that both have. Needs the git history."""
from __future__ import annotations

from pathlib import Path

from harness import RELEASE, fresh, launch, released_launcher, table


def run(scratch: Path, rounds: int) -> None:
    launcher = released_launcher(scratch)
    old = launcher.parents[1]
    names = [f"{file.parent.name}/{file.stem}" for file in sorted(old.glob("experiments/*/*.yaml")) if file.parent.name not in ("tuning", "sensitivity", "stress")]
    theirs = launch("replicate", *names, "--out", fresh(scratch / "old"), launcher=launcher).wall
    ours = launch("replicate", *names, "--out", fresh(scratch / "new")).wall
    table(["whole command", f"{RELEASE}, s", "now, s", "ratio"], [("the quick `replicate`", theirs, ours, ours / theirs)])
