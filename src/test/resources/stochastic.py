"""Both stochastic methods on the sigmoid fused lasso, in their papers' own form, from given draws.

Arguments: a folder with features.csv, labels.csv, G.csv and draws.csv; the method; the form of the x-step.
It prints x after each of four iterations of six steps.
"""
import sys
from pathlib import Path

import numpy as np

folder, method, form = Path(sys.argv[1]), sys.argv[2], sys.argv[3]
features, labels, graph, draws = (np.loadtxt(folder / f"{name}.csv", delimiter=",") for name in ("features", "labels", "G", "draws"))
n, rho, eta, weight, ridge = features.shape[1], 0.3, 0.4, 0.01, 0.02
a = np.vstack([graph, np.eye(n)])
batches = iter(draws.astype(int))


def gradient(x, rows):
    e = np.exp(labels[rows] * (features[rows] @ x))
    return features[rows].T @ (-labels[rows] * e / (1 + e) ** 2) / len(rows)


def y_step(x, u):
    v = a @ x + u
    return np.sign(v) * np.maximum(np.abs(v) - weight / rho, 0)


def x_step(x, y, u, g, length):
    metric = np.eye(n) if form == "exact" else (1 + length * rho * np.linalg.norm(a, 2) ** 2) * np.eye(n) - length * rho * a.T @ a
    return np.linalg.solve(metric / length + rho * a.T @ a + ridge * np.eye(n), metric @ x / length - g + rho * a.T @ (y - u))


x, y, u = np.zeros(n), np.zeros(len(a)), np.zeros(len(a))
snapshot, k = x, 0
for _ in range(4):
    z, points = gradient(snapshot, np.arange(len(labels))), []
    for _ in range(6):
        rows, k = next(batches), k + 1
        if method == "svrg-admm":
            y = y_step(x, u)
            x = x_step(x, y, u, gradient(x, rows) - gradient(snapshot, rows) + z, eta)
        else:
            x = x_step(x, y, u, gradient(x, rows), eta / np.sqrt(k))
            y = y_step(x, u)
        u = u + a @ x - y
        points.append(x)
    snapshot = np.mean(points, axis=0)
    print(*map(repr, x.tolist()))
