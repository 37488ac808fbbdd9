format: 1
inputs: [L]
settings: {lam: 0.2, k: 2}
minimize: inner(L, P) + lam * l1(P) + fantope(Q, k)
subject_to: P - Q = 0
solution: Q
data:
  L: [[5.5, -3, -2, 0, -0.5], [-3, 5.2, -2, -0.2, 0], [-2, -2, 4, 0, 0], [0, -0.2, 0, 4.2, -4], [-0.5, 0, 0, -4, 4.5]]
