# SLOPE: a lasso in which the larger a coefficient is, the larger its weight.
#   splitbench solve slope --plugin slope.yaml --method admm --data A=data/sparse.csv#features --data b=data/sparse.csv#labels --out out
format: 1
name: slope
inputs: [A, b, weights]
settings: {lambda: 4}
minimize: least_squares(A, x, b) + lambda * slope(z, weights)
subject_to: x = z
solution: z
# One for each column of A. They must not rise.
data: {weights: [2.5, 2.2, 2.1, 2, 1.9, 1.8, 1.7, 1.6]}
