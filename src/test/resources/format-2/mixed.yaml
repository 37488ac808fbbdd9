format: 1
title: Methods of every kind on a lasso
plugins: [plain_admm.py, ista.m]
problem: lasso
set: {m: 10, n: 20, nonzeros: 3}
methods:
  - admm
  - coordinate-descent
  - plain_admm
  - ista
  - {label: external, command: [python3, fista.py], params: {step: 1}, time_limit: 60}
stop: {iterations: 150}
figures: [{kind: profile, metric: iterations}]
claims:
  - {claim: ADMM ends near the optimum, metric: obj_err, methods: [admm], rule: {at_most: 0.001}}
