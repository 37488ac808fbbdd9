format: 1
inputs: [A, b]
settings: {lam: 0.5}
minimize: least_squares(A, x, b) + lam * l1(z1) + nonnegative(z2)
subject_to: [x - z1 = 0, x - z2 = 0]
solution: z1
data:
  A: [[1.01, 1.81, 0.7, -1.27, -0.34, -0.54], [-0.58, 1.25, -2.04, -0.2, 1.2, 0.23], [1.65, 0.11, 2.97, 0.23, -0.84, 1.06], [4.43, 0.27, 0.07, 1.05, -0.57, 0.19]]
  b: [2.6, -2.7, 4.8, 10.1]
