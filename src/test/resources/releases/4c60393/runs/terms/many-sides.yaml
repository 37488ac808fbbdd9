format: 1
name: many-sides
inputs: [A, C]
minimize: least_squares(A, X, C) + nuclear_norm(Z)
subject_to: X - Z = 0
