format: 1
inputs: [P, q, r, A, l, u]
minimize: quadratic(P, x) + inner(q, x) + r
subject_to: l <= A * x <= u
solution: x
data:
  P: [[2, 1, 0], [1, 1, 0], [0, 0, 0]]
  q: [-3, 1, -2]
  r: [4.5]
  A: [[2, 2, 3], [1, 1, 0], [2, 2, 2], [0, 3, 2], [1, 1, 0]]
  l: [1, -inf, 0, -2, -inf]
  u: [1, 4, inf, 5, 6]
