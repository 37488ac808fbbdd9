format: 1
name: root
inputs: [A, b]
minimize: l2(r) + 0.2 * l1(x)
subject_to: A * x - r = b
