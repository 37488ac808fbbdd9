# Least squares with the log-sum penalty. The script draws the data, and defines the term log_sum.
#   splitbench solve log-sum --plugin examples/scripts/log-sum.yaml --method admm --set k=8 --out out/log-sum
format: 1
script: log_sum.py
inputs: [A, b]
settings: {lam: 0.01, eps: 0.5}
minimize: least_squares(A, x, b) + lam * log_sum(z, eps)
subject_to: x - z = 0
solution: z
