# Regression with Fan and Li's SCAD penalty, which selects as the lasso does but leaves large coefficients unshrunk.
#   splitbench solve scad-regression --plugin scad-regression.yaml --method admm --data A=data/sparse.csv#features --data b=data/sparse.csv#labels --out out
format: 1
name: scad-regression
inputs: [A, b]
settings: {lambda: 0.2, a: 3.7, rows: 80}
# It is not convex, so a run finds a stationary point. Try mcp(z, lambda, a) or lambda * lp(z, 0.5) in its place.
minimize: least_squares(A, x, b) / rows + scad(z, lambda, a)
subject_to: x = z
solution: z
