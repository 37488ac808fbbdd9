# A linear support vector machine. Each row of A is a sample, with a 1 for the intercept, times its label of 1 or -1.
#   splitbench solve svm --plugin svm.yaml --method admm --data A=data/signed.csv --out out
format: 1
name: svm
inputs: [A]
settings: {C: 1}
minimize: squared_norm(w) + C * hinge(margins)
subject_to: A * w = margins
solution: w
