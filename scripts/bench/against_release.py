"""The README's first command, against that of the latest release. Needs the git history."""
from __future__ import annotations

import csv
from pathlib import Path

from harness import DATA, LAUNCHER, RELEASE, fresh, launch, released_launcher, table


def judged(folder: Path) -> int:
    with open(folder / "verdicts.csv", encoding="utf-8") as file:
        return sum(row["verdict"] != "not-compared" for row in csv.DictReader(file))


def run(scratch: Path, rounds: int) -> None:
    def row(name: str, data: Path) -> tuple[object, ...]:
        theirs, ours = (launch("replicate", "--out", fresh(scratch / side), launcher=launcher, java_options=f"-Dsplitbench.data={data}").wall
                        for side, launcher in (("old", released_launcher(scratch)), ("new", LAUNCHER)))
        return name, theirs, ours, ours / theirs, judged(scratch / "old"), judged(scratch / "new")

    folders = {"stand-ins": scratch / "no-data"} | ({"the real data": DATA} if (DATA / "adult").exists() else {})
    table(["the quick `replicate`, on", f"{RELEASE}, s", "now, s", "ratio", f"verdicts of {RELEASE}", "verdicts now"], (row(*one) for one in folders.items()))
