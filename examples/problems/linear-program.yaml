# A linear program: the cheapest mix of four foods that gives enough of three nutrients.
#   splitbench solve linear-program --plugin linear-program.yaml --method admm --out out
format: 1
name: linear-program
inputs: [c, A, b]
minimize: inner(c, x)
# Each inequality gets a slack, and the two slacks are one block.
subject_to: [A * x >= b, x >= 0]
# --data replaces any of these.
data:
  c: [2, 3.5, 8, 1.5]
  A: [[4, 8, 7, 1.3], [1, 5, 9, 0.1], [15, 11.7, 0.4, 22.6]]
  b: [10, 8, 20]
