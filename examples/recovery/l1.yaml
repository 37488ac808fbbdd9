# Of all x with A x = b, the one with the least l1 norm.
format: 1
name: recovery-l1
script: gaussian.py
inputs: [A, b]
minimize: affine(A, x, b) + l1(z)
subject_to: x = z
solution: z
