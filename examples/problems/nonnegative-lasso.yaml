# The lasso with no negative coefficient.
#   splitbench solve nonnegative-lasso --plugin nonnegative-lasso.yaml --method admm --data A=data/sparse.csv#features --data b=data/sparse.csv#labels --out out
format: 1
name: nonnegative-lasso
inputs: [A, b]
settings: {lambda: 2}
minimize: least_squares(A, x, b) + lambda * l1(y) + nonnegative(z)
# A variable may have one proximal term, so each gets a copy of x. The copies share no constraint, and are one block.
subject_to: [x = y, x = z]
solution: y
