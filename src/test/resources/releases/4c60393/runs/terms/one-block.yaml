format: 1
name: one-block
inputs: [A, b]
minimize: least_squares(A, x, b) + l1(x) + squared_norm(d)
subject_to: differences(x) - d = 0
