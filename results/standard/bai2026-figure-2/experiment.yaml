format: 1
artifact: figure-2
title: Euclidean and KL kernels in 2P-ADMM
about: >
  Variant II has the KL kernel on y, III on x, and IV on both. KL cannot start from the paper's Gaussian
  point, so under both readings a KL block starts at 0.5.
paper: bai2026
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
    reason: the KL distance has no weight, and the Euclidean ones are Table 3's
    params: {theta1: 37.7, theta2: 37.5}
    for:
      variant II: {theta2: 1}
      variant III: {theta1: 1}
      variant IV: {theta1: 1, theta2: 1}
  corrected:
    reason: theta is 1.5 |[A B]|^2, and half that for KL, which then has the same curvature at its start
    params: {theta1: 1.5 * norm_AB^2, theta2: 1.5 * norm_AB^2}
    for:
      variant II: {theta2: 0.75 * norm_AB^2}
      variant III: {theta1: 0.75 * norm_AB^2}
      variant IV: {theta1: 0.75 * norm_AB^2, theta2: 0.75 * norm_AB^2}
cases:
  - {name: p 300}
figures:
  - {kind: curves, y: [equ_err, obj_err]}
claims:
  - claim: variant II is the best
    metric: iterations
    rule: {lowest: variant II}
  - claim: variant I is better than III and IV
    metric: iterations
    rule: {lowest: variant I}
    methods: [variant III, variant IV]
