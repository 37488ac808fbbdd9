format: 1
inputs: [A, labels, weights]
settings: {m: 8, mu: 0.05}
minimize: m * logistic(A, x, labels) + m * mu * l1(z, weights)
subject_to: x - z = 0
steps: {x: exact}
solution: z
data:
  A: [[1, 0.77, -1.78, -2.21], [1, -1.72, -1.31, -0.55], [1, -0.42, 0.57, 0.54], [1, -2.44, 0.74, -1.13], [1, 0.52, 1.29, -1.17], [1, -0.26, 0.59, 0.23], [1, -0.08, -0.67, -0.9], [1, 0.47, -0.19, 0.96]]
  labels: [1, 1, -1, 1, 1, -1, 1, -1]
  weights: [0, 1, 1, 1]
