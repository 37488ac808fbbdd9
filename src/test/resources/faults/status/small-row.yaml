format: 1
name: small-row
inputs: [A, b, c, hi]
data: {A: [[1,1,0,0,0],[0,1,1,0,0],[0,0,0,1,1]], b: [5e9, 4e9, 1], c: [1e-9,2e-9,3e-9,1,1000], hi: [inf, inf, inf, 0.5, inf]}
minimize: inner(c, x) + box(x, 0, hi)
subject_to: A * x = b
