format: 1
name: difference
inputs: [A, b]
minimize: least_squares(A, x, b) + 0.5 * l1_minus_l2(z)
subject_to: x - z = 0
