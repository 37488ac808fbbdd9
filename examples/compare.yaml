format: 1
title: Three methods on a lasso
problem: lasso
set: {m: 200, n: 600, nonzeros: 20}
methods:
  - admm
  - bprsm
  - {label: daring BPRSM, method: bprsm, params: {alpha: -0.4, beta: 1, tau: 0.301}}
stop: {tol: 1e-8}
seeds: 5
