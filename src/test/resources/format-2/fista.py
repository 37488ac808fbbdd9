"""FISTA for the lasso, as an external method. It runs in a folder that holds its task."""
import json
import time

import numpy as np
from scipy.io import loadmat

with open("task.json") as file:
    task = json.load(file)
instance = loadmat("instance.mat")
a, b, sigma = instance["A"], instance["b"].ravel(), task["set"]["sigma"]
step = task["params"]["step"] / np.linalg.norm(a, 2) ** 2

x = ahead = np.zeros(a.shape[1])
seconds = 0.0
with open("iterates.csv", "w") as iterates:
    for k in range(task["stop"]["max_iterations"]):
        start = time.perf_counter()
        moved = ahead - step * (a.T @ (a @ ahead - b))
        x, last = moved - moved.clip(-step * sigma, step * sigma), x
        ahead = x + k / (k + 3) * (x - last)
        seconds += time.perf_counter() - start
        print(seconds, *x.tolist(), sep=",", file=iterates, flush=True)
