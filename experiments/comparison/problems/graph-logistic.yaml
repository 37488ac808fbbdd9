# The convex graph-guided fused lasso, on which stochastic ADMM is usually tested.
format: 1
name: graph-logistic
like: fused-lasso
minimize: logistic(features, x, labels) + rho2 * squared_norm(x) + rho1 * l1(y) + rho1 * l1(z)
subject_to: [G * x = y, x = z]
solution: x
