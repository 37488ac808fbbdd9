"""Robust PCA by ADMM with a penalty that grows by 1.1 from 1e-4 up to 1e10, as in LibADMM.

Arguments: a file with a column-major 8 x 6 matrix, and the count of iterations. Prints both blocks of every iterate.
"""
import sys

import numpy as np

data = np.loadtxt(sys.argv[1]).reshape((8, 6), order="F")
low, sparse, multiplier, beta = 0 * data, 0 * data, 0 * data, 1e-4
for _ in range(int(sys.argv[2])):
    u, values, vt = np.linalg.svd(data - sparse + multiplier / beta, full_matrices=False)
    low = u * np.maximum(values - 1 / beta, 0) @ vt
    sparse = data - low + multiplier / beta
    sparse = sparse - sparse.clip(-0.4 / beta, 0.4 / beta)
    multiplier = multiplier - beta * (low + sparse - data)
    beta = min(1.1 * beta, 1e10)
    print(*low.ravel(order="F"), *sparse.ravel(order="F"))
