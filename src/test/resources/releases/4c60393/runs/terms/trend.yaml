format: 1
name: trend
inputs: [b]
minimize: distance(x, b) + 2 * l1(d)
subject_to: differences(x) - d = 0
