# A quadratic program with a range, in the form that OSQP takes.
#   splitbench solve quadratic-program --plugin quadratic-program.yaml --method admm --out out
format: 1
name: quadratic-program
inputs: [P, q, A, l, u]
minimize: quadratic(P, x) + inner(q, x)
# A row with l = u is an equation, and an infinite bound is no bound.
subject_to: l <= A * x <= u
data:
  P: [[3, 1, 0], [1, 2, -1], [0, -1, 4]]
  q: [-4, 1, -2]
  A: [[1, 1, 1], [1, 0, 0], [0, 1, 0], [1, 0, -2]]
  l: [1, 0, 0, -inf]
  u: [1, 0.6, inf, 0.5]
