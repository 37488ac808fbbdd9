format: 1
inputs: [A, b, weights]
minimize: least_squares(A, w, b) + slope(z, weights)
subject_to: w - z = 0
solution: z
data:
  A: [[-0.78, 0.56, -0.86, 0.1, 0.93, 1.44], [-0.17, 1.69, 1.76, 1.76, 0.31, 0.88], [0.43, -0.8, -0.18, 1.51, -0.46, 0.33], [1.02, 0.24, 0.75, 0.7, -0.61, -0.88]]
  b: [-2.9, -0.6, 1.6, 4.5]
  weights: [2, 1.6, 1.1, 0.7, 0.7, 0.1]
