format: 1
inputs: [k, y]
settings: {lam: 0.4}
minimize: distance(convolve(k, x), y) + lam * isotropic(z)
subject_to: gradient(x) - z = 0
solution: x
data:
  k: [[0.05, 0.1, 0], [0.1, 0.5, 0.15], [0, 0.05, 0.05]]
  y: [[2, 1, 0, 0, 0], [1, 7, 8, 8, 2], [0, 8, 6, 6, 2], [2, 1, 2, 1, 0]]
