# Matrix completion: a matrix of low rank that agrees with the cells of C that are known.
#   splitbench solve matrix-completion --plugin matrix-completion.yaml --method admm --data C=data/gaps.csv --out out
format: 1
name: matrix-completion
inputs: [C]
settings: {rho: 0.5}
# distance leaves out the cells of C that are empty or NaN.
minimize: distance(Y, C) + rho * nuclear_norm(X)
subject_to: Y - X = 0
solution: X
