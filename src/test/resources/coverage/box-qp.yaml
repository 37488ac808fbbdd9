format: 1
inputs: [P, q, l, u]
settings: {r: 2.5}
minimize: quadratic(P, x) + inner(q, x) + r + box(z, l, u)
subject_to: x - z = 0
solution: z
data:
  P: [[0.75, -0.5, -0.25, 0.75], [-0.5, 3.25, 1.5, -0.5], [-0.25, 1.5, 4, 1.75], [0.75, -0.5, 1.75, 3.25]]
  q: [4.5, 3.7, 3, -0.5]
  l: [-1, 0, -0.5, -3]
  u: [0.5, 2, 0.2, 3]
