format: 1
inputs: [D, C]
settings: {lam1: 4, lam2: 0.5}
minimize: least_squares(D, W, C) + lam1 * nuclear_norm(V) + lam2 * squared_norm(V)
subject_to: W - V = 0
solution: V
data:
  D: [[0.46, 0.08, -0.69], [1.67, -0.55, 1.19], [0.27, 0.49, 1.03], [-0.95, 0.47, 0.38], [0.29, -1, -0.97]]
  C: [[4.9, 0.1, -2.8, -5.8], [8.7, -0.1, 4, -5.8], [6, 0.2, -1.9, -4.3], [3.3, 0, -0.9, -2.1], [6.2, 0.3, -2.1, -4]]
