format: 1
inputs: [A1, b1, A2, b2]
settings: {m1: 5, m2: 4, lam1: 0.3, lam2: 0.2}
minimize: m1 * logistic(A1, u1, b1) + m2 * logistic(A2, u2, b2) + lam1 * l1(v) + lam2 * squared_norm(v)
subject_to: [u1 - v = 0, u2 - v = 0]
blocks: [[u1, u2], v]
steps: {u1: exact, u2: exact}
solution: v
data:
  A1: [[0.05, 1.51, 0.57], [1.34, 1.6, 1.53], [-0.56, 1.67, -0.64], [1.2, -0.86, -0.1], [-0.6, 0.86, -0.06]]
  b1: [1, 1, -1, 1, -1]
  A2: [[-0.22, -3.46, 3.47], [3.35, -0.34, 0.53], [-1.04, -1.3, 0.6], [0.57, 0.11, -1.23]]
  b2: [-1, -1, 1, 1]
