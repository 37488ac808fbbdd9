format: 1
inputs: [f]
settings: {mu: 2, lam: 1.2}
minimize: mu * distance(u, f) + lam * l1(v)
subject_to: gradient(u) - v = 0
solution: u
data:
  f: [[2, 0, 1, 2, 2], [0, 7, 6, 6, 0], [1, 6, 8, 8, 0], [2, 1, 2, 1, 2]]
