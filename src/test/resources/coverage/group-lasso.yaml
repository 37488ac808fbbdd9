format: 1
inputs: [A, b, groups]
settings: {lam: 2}
minimize: least_squares(A, x, b) + lam * group_norm(z, groups)
subject_to: x - z = 0
solution: z
data:
  A: [[-3.58, 0.78, -0.03, -0.99, 0.78, 0.03], [0.71, 0.14, -2.72, -2.95, 0, 0.54], [-0.11, 0.84, -0.17, 0.01, -0.13, -0.13], [0.08, -0.86, -1.5, 0.67, -0.77, -0.65]]
  b: [-7.9, -0.2, -1, 2.3]
  groups: [1, 1, 2, 3, 3, 3]
