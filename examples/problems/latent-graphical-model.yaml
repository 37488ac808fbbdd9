# A graphical model with hidden variables: the inverse of the covariance C as a sparse S less a low-rank L.
#   splitbench solve latent-graphical-model --plugin latent-graphical-model.yaml --method gbs-admm --data C=data/covariance.csv --out out
format: 1
name: latent-graphical-model
inputs: [C]
settings: {nu: 0.1, mu: 0.15}
# Where L is positive semidefinite, its trace is its nuclear norm.
minimize: inner(C, X) + neg_log_det(X) + nu * l1(S) + mu * trace(L) + psd(L)
# Three blocks, for which gbs-admm has a theorem.
subject_to: X - S + L = 0
solution: S
