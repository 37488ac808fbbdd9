format: 1
inputs: [D, b]
settings: {lam: 0.8}
minimize: distance(x, b) + lam * l1(z)
subject_to: D * x - z = 0
solution: x
data:
  D: [[1, -1, 0, 0, 0, 0], [0, 1, -1, 0, 0, 0], [0, 0, 1, -1, 0, 0], [0, 0, 0, 1, -1, 0], [0, 0, 0, 0, 1, -1], [0, 0, 0, 0, 0, 1]]
  b: [4, 4.5, 3.8, -1, -0.6, 2]
