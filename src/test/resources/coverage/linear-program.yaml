format: 1
inputs: [A, b, c]
minimize: inner(c, x) + affine(A, x, b) + nonnegative(z)
subject_to: x - z = 0
solution: z
data:
  A: [[2, 3, 1, 1, 0, 0], [0, 2, 1, 0, 0, 2], [1, 0, 2, 2, 1, 3]]
  b: [13, 13, 22]
  c: [3, 1, 4, 1.5, 5, 0.5]
