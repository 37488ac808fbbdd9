format: 1
inputs: [Q, q]
minimize: quadratic(Q, x) + inner(q, x) + box(z, -1, 1)
subject_to: x - z = 0
solution: z
data:
  Q: [[2, 0.5, 0, -1], [0.5, -0.8, 0.3, 0], [0, 0.3, 1, 0.2], [-1, 0, 0.2, -0.2]]
  q: [0.4, -0.9, 0.3, 0.6]
