format: 1
name: smaller-row
inputs: [A, b, c, hi]
data: {A: [[1,1,0,0,0],[0,1,1,0,0],[0,0,0,1,1]], b: [5e12, 4e12, 1], c: [1e-12,2e-12,3e-12,1,1000], hi: [inf, inf, inf, 0.5, inf]}
minimize: inner(c, x) + box(x, 0, hi)
subject_to: A * x = b
