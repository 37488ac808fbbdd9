format: 1
inputs: [A]
settings: {C: 2}
minimize: C * hinge(u) + squared_norm(v)
subject_to: u - A * v = 0
solution: v
data:
  A: [[1.57, 0.62, -0.62], [-0.87, -0.89, 1.27], [1.68, -0.56, 1.43], [-0.87, 1.51, 1.11], [0.42, 0.43, -0.34], [1.79, -0.18, -0.21], [1.31, 0.73, 0.55]]
