format: 1
name: lasso-copy
inputs: [A, b]
minimize: least_squares(A, x, b) + 0.5 * l1(z)
subject_to: x - z = 0
