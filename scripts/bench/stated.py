"""An iteration of a problem file, against one of the same problem in Java."""
from __future__ import annotations

from pathlib import Path
from typing import Sequence

import numpy as np

from harness import ROOT, solve, table

LASSO = "like: lasso\nminimize: distance(x, b) + sigma * l1(y)\nsubject_to: x - A * y = 0\nsolution: y"
RPCA = "like: rpca\nminimize: nuclear_norm(X) + rho * l1(Y)\nsubject_to: X + Y = C"
EQUATIONS = ("like: linear-equations\nminimize: squared_norm(x) + nonnegative(x) + rho * squared_norm(y) + box(y, 0, 1)\n"
             "subject_to: A * x + B * y = b\nstart: {x: x0, y: y0}")
DEBLURRING = "like: tv-deblur\nminimize: rho * l1_minus_l2(g) + distance(convolve(kernel, u), observed)\nsubject_to: g - gradient(u) = 0\nsolution: u"
DENOISING = "inputs: [noisy]\nsettings: {weight: 0.1}\nminimize: distance(x, noisy) + weight * l1(z)\nsubject_to: gradient(x) - z = 0"


def row(scratch: Path, rounds: int, text: str, java: Sequence[object], options: Sequence[object]) -> Sequence[object]:
    file = scratch / "stated.yaml"
    file.write_text(text)
    sides = [(*java, *options), ("stated", "--plugin", file, *options)]
    results = [[solve(scratch, *side, "--method", "admm", "--param", "beta=1", "--figures", "svg")[0] for side in sides] for _ in range(rounds)]
    theirs, ours = (min(1e6 * pair[k]["seconds"] / pair[k]["iterations"] for pair in results) for k in range(2))
    return f"`{java[0]}`", theirs, ours, ours / theirs


def run(scratch: Path, rounds: int) -> None:
    np.save(scratch / "image.npy", np.random.default_rng(0).random((256, 256)))
    cases: list[tuple[str, Sequence[object], Sequence[object]]] = [
        (LASSO, ["lasso"], ["--iterations", 3000]),
        (RPCA, ["rpca"], ["--iterations", 300]),
        (EQUATIONS, ["linear-equations"], ["--iterations", 100_000]),
        (DEBLURRING, ["tv-deblur"], ["--iterations", 400]),
        (DENOISING, ["tv-denoising", "--plugin", ROOT / "examples" / "TvDenoising.java"], ["--data", f"noisy={scratch}/image.npy", "--set", "weight=0.1", "--iterations", 400])]
    table(["problem", "Java, us", "problem file, us", "ratio"], (row(scratch, rounds, *case) for case in cases))
