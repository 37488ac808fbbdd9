# Least absolute deviations: a regression that a few wild measurements cannot pull away.
#   splitbench solve lad --plugin lad.yaml --method admm --data A=data/tall.csv#features --data b=data/tall.csv#labels --out out
format: 1
name: lad
inputs: [A, b]
minimize: l1(r)
# A term takes a plain variable, so the residual gets a name. x has no term, and its step is a least-squares fit.
subject_to: A * x - r = b
solution: x
