# Fused logistic regression: few coefficients, and few jumps between neighbouring ones.
#   splitbench solve fused-logistic --plugin fused-logistic.yaml --method admm --data A=data/classes.csv#features --data labels=data/classes.csv#labels --out out
format: 1
name: fused-logistic
inputs: [A, labels]
settings: {lambda: 0.01, mu: 0.02}
minimize: logistic(A, w, labels) + lambda * l1(z) + mu * l1(jumps)
subject_to: [w = z, differences(w) = jumps]
# Newton's method then takes the step on w. Without this line, it is linearised.
steps: {w: exact}
solution: z
