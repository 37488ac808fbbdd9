format: 1
inputs: [S]
settings: {lam: 0.3}
minimize: inner(S, X) + neg_log_det(X) + lam * l1(Z)
subject_to: X - Z = 0
solution: Z
data:
  S: [[3.25, -1.5, -1], [-1.5, 1.75, 1], [-1, 1, 2.25]]
