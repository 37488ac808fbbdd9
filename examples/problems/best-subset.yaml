# Best subset selection: least squares with at most k coefficients that are not 0.
#   splitbench solve best-subset --plugin best-subset.yaml --method admm --data A=data/sparse.csv#features --data b=data/sparse.csv#labels --out out
format: 1
name: best-subset
inputs: [A, b]
settings: {k: 3}
# It is not convex, so on other data a run may miss the best subset.
minimize: least_squares(A, x, b) + cardinality(z, k)
subject_to: x = z
solution: z
