format: 1
name: nonnegative
inputs: [A, b]
minimize: least_squares(A, x, b) + nonnegative(z)
subject_to: x - z = 0
