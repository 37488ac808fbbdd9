format: 1
title: Tuned methods on lasso
about: On each case, each method tried 2 settings (its defaults, and then CMA-ES over its declared ranges)
  on 3 training instances. The winners are scored here on other instances.
cases:
- name: lasso
  problem: lasso
  set: {m: 10, n: 20}
  stop: {max_iterations: 200000, rule: kkt, tol: 1.0E-6}
  equilibrate: auto
  seeds: 1
  first_seed: 0
  reference: auto
  methods:
  - method: admm
    params: {}
figures:
- {kind: profile, metric: iterations}
