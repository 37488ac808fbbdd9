format: 1
inputs: [k, f]
settings: {mu: 3, lam: 0.9}
minimize: mu * distance(convolve(k, u), f) + lam * l1(v)
subject_to: gradient(u) - v = 0
solution: u
data:
  k: [[0.05, 0.1, 0], [0.1, 0.5, 0.15], [0, 0.05, 0.05]]
  f: [[1, 0, 0, 0, 1], [0, 6, 6, 6, 1], [1, 6, 6, 7, 1], [1, 2, 0, 0, 0]]
