format: 1
name: three
inputs: [A, b]
minimize: squared_norm(r) + l1(s) + 0.1 * squared_norm(x)
subject_to: A * x - r - s = b
