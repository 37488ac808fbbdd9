format: 1
name: priced
inputs: [A, b]
minimize: inner(b, r) + squared_norm(r) + 0.1 * squared_norm(x)
subject_to: A * x - r = b
