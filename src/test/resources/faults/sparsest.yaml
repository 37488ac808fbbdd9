format: 1
name: sparsest
inputs: [A, b]
minimize: affine(A, x, b) + l1_minus_l2(z)
subject_to: x = z
solution: z
