format: 1
inputs: [C]
settings: {nu: 0.25, mu: 0.1}
minimize: inner(C, X) + neg_log_det(X) + nu * l1(S) + mu * trace(L) + psd(L)
subject_to: X - S + L = 0
solution: S
data:
  C: [[5, 1.5, 3.25, 0.75], [1.5, 6.25, 2.25, 1], [3.25, 2.25, 5.25, 2.25], [0.75, 1, 2.25, 3.25]]
