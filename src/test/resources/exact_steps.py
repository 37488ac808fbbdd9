"""ADMM in NumPy with every subproblem solved to rounding. Prints x, z and the multiplier.

Arguments: the loss, a file with a 30 x 8 matrix A and 30 labels t, the penalty, and the count of iterations.
"""
import itertools
import sys

import numpy as np

loss, file, beta, count = sys.argv[1], sys.argv[2], float(sys.argv[3]), int(sys.argv[4])
numbers = np.loadtxt(file)
a, t = numbers[:240].reshape((30, 8), order="F"), numbers[240:]
WEIGHT = 0.05


def logistic(x: np.ndarray, centre: np.ndarray) -> np.ndarray:
    for _ in range(100):
        p = 1 / (1 + np.exp(t * (a @ x)))
        hessian = a.T @ (a * (p * (1 - p))[:, None]) / 30 + beta * np.eye(8)
        x = x - np.linalg.solve(hessian, beta * (x - centre) - a.T @ (t * p) / 30)
    return x


def lasso(centre: np.ndarray) -> np.ndarray:
    """|A x - t|^2 / 2 + |x|_1, by trying every pattern of signs."""
    hessian, side = a.T @ a + beta * np.eye(8), a.T @ t + beta * centre
    for pattern in itertools.product([1, -1, 0], repeat=8):
        signs, x = np.array(pattern), np.zeros(8)
        on = signs != 0
        x[on] = np.linalg.solve(hessian[np.ix_(on, on)], (side - signs)[on])
        if (np.sign(x) == signs).all() and (abs(side - hessian @ x)[~on] <= 1).all():
            return x
    raise ArithmeticError("no pattern fits")


x, z, multiplier = np.zeros(8), np.zeros(8), np.zeros(8)
for _ in range(count):
    centre = z + multiplier / beta
    if loss == "logistic":
        x = logistic(x, centre)
    elif loss == "lasso":
        x = lasso(centre)
    else:
        x = np.linalg.solve(a.T @ a + beta * np.eye(8), a.T @ t + beta * centre)
    z = x - multiplier / beta
    z = z - z.clip(-WEIGHT / beta, WEIGHT / beta)
    multiplier = multiplier - beta * (x - z)
print(*np.concatenate([x, z, multiplier]))
