"""Classification: neighbouring features are correlated and share their weights, and a tenth of the labels are wrong."""
from __future__ import annotations

from typing import Any

import numpy as np


def generate(rng: np.random.Generator, samples: int = 2000, d: int = 30) -> dict[str, Any]:
    """As many samples again are held out. The graph is the chain of the features."""
    features = rng.standard_normal((2 * samples, d)) @ np.linalg.cholesky(0.9 ** np.abs(np.subtract.outer(np.arange(d), np.arange(d)))).T
    weights = np.repeat(rng.standard_normal(d), 5)[:d]
    labels = np.sign(features @ weights) * rng.choice([-1.0, 1.0], 2 * samples, p=[0.1, 0.9])
    train, test = slice(samples), slice(samples, None)
    return {
        "features": features[train],
        "labels": labels[train],
        "G": np.diff(np.eye(d), axis=0),
        "test": {"features": features[test], "labels": labels[test]},
    }
