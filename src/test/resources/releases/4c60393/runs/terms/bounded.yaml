format: 1
name: bounded
inputs: [A, b]
minimize: least_squares(A, x, b) + 0.1 * squared_norm(x) + box(z, -1, 2)
subject_to: x - z = 0
