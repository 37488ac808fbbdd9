format: 1
name: classify
inputs: [A, b]
minimize: sigmoid(A, x, b) + 0.01 * squared_norm(x) + 0.01 * l1(z)
subject_to: x - z = 0
