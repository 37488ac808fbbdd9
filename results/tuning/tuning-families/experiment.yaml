format: 1
title: Which family wins when all are tuned alike?
about: Every method stops at a relative KKT residual of 1e-5. The instances are generated, and small enough
  for thousands of runs. Iterations are counted, and an iteration of sb-admm costs more than the others'.
  On each case, each method tried 40 settings (its defaults, and then CMA-ES over its declared ranges)
  on 2 training instances. The winners are scored here on other instances.
cases:
- name: lasso
  problem: lasso
  set: {m: 150, n: 500, nonzeros: 20}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.7165, beta: 0.1967 * typical_beta}
  - method: two-factor-admm
    params: {alpha: 0.7088, beta: 0.2939 * typical_beta}
  - method: 2p-admm
    params: {delta0: 0.7136, sigma: 4.126 / typical_beta, unit: 19.62}
  - method: bprsm
    params: {alpha: 0.9629, beta: 0.2284 * typical_beta, gamma: 1.004}
  - method: hybrid-badmm
    params: {alpha_max: 0.4878, beta: 0.4846 * typical_beta}
  - method: admm
    params: {beta: 0.3646 * typical_beta}
- name: fused-lasso
  problem: fused-lasso
  set: {rho1: 0.001, rho2: 0.001, samples: 500}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.6241, beta: 0.3769 * typical_beta}
  - method: two-factor-admm
    params: {}
  - method: 2p-admm
    params: {}
  - method: bprsm
    params: {}
  - method: hybrid-badmm
    params: {}
  - method: admm
    params: {beta: 0.1 * typical_beta}
- name: rpca
  problem: rpca
  set: {height: 12, lights: 16, width: 10}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.4487, beta: 5.266 * typical_beta}
  - method: two-factor-admm
    params: {alpha: 0.6387, beta: 7.385 * typical_beta}
  - method: 2p-admm
    params: {delta0: 0.8544, sigma: 0.2255 / typical_beta, unit: 37.78}
  - method: bprsm
    params: {alpha: 0.7179, beta: 10.04 * typical_beta, gamma: 0.7532}
  - method: hybrid-badmm
    params: {alpha_max: 0.9306, beta: 6.195 * typical_beta}
  - method: admm
    params: {beta: 6.802 * typical_beta}
- name: tv-deblur
  problem: tv-deblur
  set: {size: 32}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.2026, beta: 0.04801 * typical_beta}
  - method: two-factor-admm
    params: {alpha: 0.3008, beta: 0.06215 * typical_beta}
  - method: 2p-admm
    params: {delta0: 0.6151, sigma: 95.14 / typical_beta, unit: 390.2}
  - method: bprsm
    params: {alpha: 0.9468, beta: 0.06136 * typical_beta, gamma: 0.6411}
  - method: hybrid-badmm
    params: {alpha_max: 0.1872, beta: 0.0478 * typical_beta}
  - method: admm
    params: {beta: 0.05095 * typical_beta}
- name: l1-l2
  problem: l1-l2
  set: {m: 90, n: 320, s: 10}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.6848, beta: 0.02974 * typical_beta}
  - method: two-factor-admm
    params: {alpha: 0.7255, beta: 0.02974 * typical_beta}
  - method: 2p-admm
    params: {}
  - method: bprsm
    params: {alpha: 0.5181, beta: 0.0162 * typical_beta, gamma: 1.17}
  - method: hybrid-badmm
    params: {alpha_max: 0.3571, beta: 0.03922 * typical_beta}
  - method: admm
    params: {beta: 0.03175 * typical_beta}
- name: linear-equations
  problem: linear-equations
  set: {p: 100}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.1968, beta: 2.241 * typical_beta}
  - method: two-factor-admm
    params: {alpha: 0.2515, beta: 2.089 * typical_beta}
  - method: 2p-admm
    params: {delta0: 0.6927, sigma: 0.4411 / typical_beta, unit: 7.43}
  - method: bprsm
    params: {}
  - method: hybrid-badmm
    params: {}
  - method: admm
    params: {}
figures:
- {kind: profile}
