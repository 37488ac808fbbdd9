format: 1
name: robust
inputs: [A, b]
minimize: huber(r) + 0.5 * l1(x)
subject_to: A * x - r = b
