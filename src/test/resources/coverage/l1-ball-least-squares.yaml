format: 1
inputs: [A, b]
settings: {gamma: 1.2}
minimize: least_squares(A, x, b) + l1_ball(y, gamma)
subject_to: x - y = 0
solution: y
data:
  A: [[-0.83, -0.51, 1.65, 1.06, 1.6, -0.83], [0.56, -0.96, -0.53, -0.86, -0.43, -0.23], [-0.78, 0.95, 0.76, 1.06, 1.93, -0.15], [-0.27, -0.09, 1.44, 0.96, 1.25, -0.29]]
  b: [-4.7, 1.7, -3.6, -2.7]
