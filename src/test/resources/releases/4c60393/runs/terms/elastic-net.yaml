format: 1
name: elastic-net
inputs: [A, b]
minimize: least_squares(A, x, b) + 0.5 * l1(z) + 0.1 * squared_norm(z)
subject_to: x - z = 0
