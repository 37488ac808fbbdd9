format: 1
inputs: [A, b]
settings: {lam1: 1.2, lam2: 0.7}
minimize: least_squares(A, u, b) + lam1 * l1(v) + lam2 * squared_norm(v)
subject_to: u - v = 0
solution: v
data:
  A: [[3, 2, 0, 0, 2, 1], [2, 3, 3, 1, 1, 1], [0, 2, 1, 2, 1, 2], [2, 1, 1, 2, 2, 1]]
  b: [3.5, 2.5, -2.3, 0.8]
