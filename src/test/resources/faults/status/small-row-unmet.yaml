format: 1
name: small-row-unmet
inputs: [A, b, c, hi]
data: {A: [[1,1,0,0],[0,1,1,0],[0,0,0,1]], b: [5000000, 4000000, 1], c: [1,2,3,1], hi: [inf, inf, inf, 0.5]}
minimize: inner(c, x) + box(x, 0, hi)
subject_to: A * x = b
