format: 1
name: qp
about: a quadratic programme
inputs: [P, q, r, A, l, u]
minimize: quadratic(P, x) + inner(q, x) + r
subject_to: l <= A * x <= u
data: {r: [0]}
