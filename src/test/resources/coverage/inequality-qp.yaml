format: 1
inputs: [Q, q, A, b]
minimize: quadratic(Q, u) + inner(q, u)
subject_to: A * u <= b
solution: u
data:
  Q: [[2.75, -0.25, -0.25], [-0.25, 3.75, -2], [-0.25, -2, 2.5]]
  q: [-4, -1, -6]
  A: [[1, 0, 1], [0, 3, 1], [0, 0, 3], [2, 1, 2], [0, 0, 2]]
  b: [2, 1, 6, -0.5, 3]
