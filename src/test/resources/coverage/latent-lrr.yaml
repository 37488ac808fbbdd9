format: 1
inputs: [X]
settings: {lam: 0.15}
minimize: nuclear_norm(Z) + nuclear_norm(L) + lam * l1(E)
subject_to: X * Z + L * X - E = X
blocks: [Z, [L, E]]
solution: Z
data:
  X: [[-2.2, 2.2, 0.2, -3.8], [2.3, 2.2, 6.9, -3.8], [1.2, 1, -0.2, -1.7]]
