format: 1
name: concave
inputs: [A, b]
minimize: squared_norm(r) - 0.01 * squared_norm(x) + l1(x)
subject_to: A * x - r = b
