"""The README's first command, against that of the latest release. Needs the git history."""
from __future__ import annotations

import csv
from pathlib import Path

from harness import DATA, LAUNCHER, RELEASE, fresh, launch, released_launcher, table


def verdicts(folder: Path) -> dict[tuple[str, ...], str]:
    with open(folder / "verdicts.csv", encoding="utf-8") as file:
        return {(row["paper"], row["artifact"], row["claim"], row["reading"]): row["verdict"]
                for row in csv.DictReader(file) if row["verdict"] != "not-compared"}


def artifacts(folder: Path) -> set[Path]:
    return {file.relative_to(folder) for file in folder.glob("*/*") if file.parent.name != "store"}


def run(scratch: Path, rounds: int) -> None:
    old, new = scratch / "old", scratch / "new"

    def row(name: str, data: Path) -> tuple[object, ...]:
        theirs, ours = (launch("replicate", "--out", fresh(side), launcher=launcher, java_options=f"-Dsplitbench.data={data}").wall
                        for side, launcher in ((old, released_launcher(scratch)), (new, LAUNCHER)))
        before, after = verdicts(old), verdicts(new)
        changed = [f"{', '.join(fact)}: {verdict}, now {after.get(fact)}" for fact, verdict in before.items() if after.get(fact) != verdict]
        lost = sorted(map(str, artifacts(old) - artifacts(new)))
        for line in changed + lost:
            print(f"On {name}: {line}")
        return name, theirs, ours, ours / theirs, len(before), len(changed), len(after), len(lost)

    folders = {"stand-ins": scratch / "no-data"} | ({"the real data": DATA} if (DATA / "adult").exists() else {})
    table(["the quick `replicate`, on", f"{RELEASE}, s", "now, s", "ratio", f"verdicts of {RELEASE}", "changed or lost", "verdicts now", "files lost"],
          [row(*one) for one in folders.items()])
