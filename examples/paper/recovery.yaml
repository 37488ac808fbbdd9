format: 1
name: recovery
script: signals.py
inputs: [A, b]
settings: {lambda: 0.1, a: 10}
minimize: least_squares(A, x, b) + mcp(z, lambda, a)
subject_to: x = z
solution: z
