format: 1
name: lasso-image
inputs: [A, b]
minimize: distance(u, b) + 0.5 * l1(x)
subject_to: u - A * x = 0
