format: 1
name: lasso-residual
inputs: [A, b]
minimize: squared_norm(r) + 0.5 * l1(x)
subject_to: A * x - r = b
