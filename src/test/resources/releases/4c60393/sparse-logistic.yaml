# Sparse logistic regression. The labels may be any two numbers. For an intercept, add a column of ones, which is penalised too.
#   splitbench solve sparse-logistic --plugin sparse-logistic.yaml --method admm --data A=data/classes.csv#features --data labels=data/classes.csv#labels --out out
format: 1
name: sparse-logistic
inputs: [A, labels]
settings: {lambda: 0.02}
# The loss is the mean over the rows. Its step minimises a quadratic bound on it, and so counts as linearised.
minimize: logistic(A, w, labels) + lambda * l1(z)
subject_to: w - z = 0
solution: z
