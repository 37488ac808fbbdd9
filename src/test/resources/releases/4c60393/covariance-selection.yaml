# Covariance selection, or the graphical lasso: a sparse inverse of the sample covariance S.
#   splitbench solve covariance-selection --plugin covariance-selection.yaml --method admm --data S=data/covariance.csv --out out
format: 1
name: covariance-selection
inputs: [S]
settings: {lambda: 0.1}
# neg_log_det and l1 are both proximal terms, so each needs a block of its own. l1 includes the diagonal.
minimize: inner(S, X) + neg_log_det(X) + lambda * l1(Z)
subject_to: X - Z = 0
solution: Z
