format: 1
inputs: [A, b]
settings: {lam: 1.5}
minimize: least_squares(A, u, b) + lam * l1(z)
subject_to: differences(u) - z = 0
solution: u
data:
  A: [[2, 0, 1, 0, 0, 0], [1, 4, 1, 2, 2, 0], [3, 1, 3, 2, 2, 1], [2, 1, 2, 1, 2, 0]]
  b: [4.2, -0.9, 3.2, 2]
