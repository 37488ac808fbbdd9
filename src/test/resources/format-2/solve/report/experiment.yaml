format: 1
title: bprsm on lasso
plugins: []
problem: lasso
set: {m: 10, n: 20}
stop: {max_iterations: 200000, rule: kkt, tol: 1.0E-6}
equilibrate: auto
seeds: 1
first_seed: 0
reference: auto
methods:
- method: bprsm
  params: {}
