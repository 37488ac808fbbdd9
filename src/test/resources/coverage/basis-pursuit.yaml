format: 1
inputs: [A, b]
minimize: affine(A, x, b) + l1(z)
subject_to: x - z = 0
solution: z
data:
  A: [[2, 1, 2, 1, 2, 0], [1, 2, 1, 1, 2, 2], [1, 2, 2, 2, 1, 1]]
  b: [14, 16, 11]
