"""A picture of overlapping discs and bars, in grey levels from 0 to 255. The problem blurs it and adds the noise."""
from __future__ import annotations

from typing import Any

import numpy as np


def generate(rng: np.random.Generator, size: int = 96) -> dict[str, Any]:
    down, across = np.mgrid[:size, :size] / size
    picture = np.full((size, size), 30.0)
    for radius in np.linspace(0.25, 0.03, 12):
        top, left = rng.uniform(radius, 1 - radius, 2)
        picture[np.hypot(down - top, across - left) < radius] = rng.uniform(60, 250)
    picture[(down > 0.8) & (down < 0.95) & (across < 0.5) & (np.arange(size) % 6 < 3)] = 255
    return {"original": picture}
