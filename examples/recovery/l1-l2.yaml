# Of all x with A x = b, the one with the least l1 norm minus l2 norm.
format: 1
name: recovery-l1-l2
script: gaussian.py
inputs: [A, b]
minimize: affine(A, x, b) + l1_minus_l2(z)
subject_to: x = z
solution: z
