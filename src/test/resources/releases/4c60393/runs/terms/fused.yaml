format: 1
name: fused
inputs: [A, b]
minimize: least_squares(A, x, b) + l1(d)
subject_to: differences(x) - d = 0
