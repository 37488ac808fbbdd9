format: 1
inputs: [X]
settings: {lam: 0.5}
minimize: nuclear_norm(L) + lam * l1(S)
subject_to: L + S = X
solution: L
data:
  X: [[-3.8, -3.7, -4, 5.8, 0], [0, -5.8, 1.3, 8.8, -0.3], [0.3, -6.3, -5.7, 9.2, 0.2], [-0.1, -4.2, -3.9, 6, 0.1]]
