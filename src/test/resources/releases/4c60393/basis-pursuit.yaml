# Basis pursuit: of all the solutions of a wide system, the one with the least l1 norm.
#   splitbench solve basis-pursuit --plugin basis-pursuit.yaml --method admm --data A=data/wide.csv#features --data b=data/wide.csv#labels --out out
format: 1
name: basis-pursuit
inputs: [A, b]
minimize: l1(x)
# One block. No closed form minimises an l1 norm with a matrix, so its step is linearised.
subject_to: A * x = b
