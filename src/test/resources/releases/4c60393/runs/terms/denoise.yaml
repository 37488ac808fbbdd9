format: 1
name: denoise
inputs: [C]
minimize: distance(u, C) + 0.3 * l1(g)
subject_to: gradient(u) - g = 0
