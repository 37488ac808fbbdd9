format: 1
paper: bai2026
artifact: figure-2
title: Euclidean and KL kernels in 2P-ADMM
about: Variant II has the KL kernel on y, III on x, and IV on both.
problem: linear-equations
stop: {rule: equ_err, tol: 1e-5, max_iterations: 5000}
expected_iterations: 4000
seeds: 10
set: {p: 300}
params: {alpha: 1000, sigma: 0.5, r: 0.99999999999, delta0: 0.7}
methods:
  - {label: variant I, method: 2p-admm}
  - {label: variant II, method: 2p-admm, params: {kernel2: kl}}
  - {label: variant III, method: 2p-admm, params: {kernel1: kl}}
  - {label: variant IV, method: 2p-admm, params: {kernel1: kl, kernel2: kl}}
readings:
  printed:
    params: {theta1: 37.7, theta2: 37.5}
    for:
      variant II: {theta2: 1}
      variant III: {theta1: 1}
      variant IV: {theta1: 1, theta2: 1}
  corrected:
    params: {theta1: 1.5 * norm_AB^2, theta2: 1.5 * norm_AB^2}
    for:
      variant II: {theta2: 0.75 * norm_AB^2}
      variant III: {theta1: 0.75 * norm_AB^2}
      variant IV: {theta1: 0.75 * norm_AB^2, theta2: 0.75 * norm_AB^2}
cases:
  - {name: p 300}
changes:
  - assumption: a KL block starts at 0.5, since it cannot start from the paper's Gaussian point
    brief: our start for KL
  - correction: the KL distance has the terms -u + v, which the paper leaves out
  - assumption: the KL distance has no weight, and the Euclidean ones are Table 3's
    readings: [printed]
    brief: our weight for KL
  - assumption: theta is 1.5 |[A B]|^2, and half that for KL, which then has the same curvature at its start
    readings: [corrected]
    brief: our choice of theta
table: [iterations, objective, obj_err, equ_err]
styles:
  variant I: {name: 2P-ADMM-I}
  variant II: {name: 2P-ADMM-II}
  variant III: {name: 2P-ADMM-III}
  variant IV: {name: 2P-ADMM-IV}
figures:
  - {kind: curves, name: figure-2, reading: corrected, y: [equ_err, obj_err], log_x: false}
claims:
  - claim: variant II is the best
    metric: iterations
    rule: {lowest: variant II}
  - claim: variant I is better than III and IV
    metric: iterations
    rule: {lowest: variant I}
    methods: [variant III, variant IV]
