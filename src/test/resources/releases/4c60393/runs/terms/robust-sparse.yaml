format: 1
name: robust-sparse
inputs: [A, b]
minimize: huber(r) + 0.1 * l1(r) + squared_norm(x)
subject_to: A * x - r = b
