format: 1
inputs: [A, b]
minimize: huber(z)
subject_to: A * x - z = b
solution: x
data:
  A: [[3, 2, 2], [2, 2, 0], [0, 0, 1], [0, 0, 2], [1, 3, 1], [1, 3, 1], [0, 0, 1]]
  b: [6.5, -5.7, 2.4, 1.4, 3, 4.9, 1.9]
