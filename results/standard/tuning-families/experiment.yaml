format: 1
title: Which method wins when all are tuned alike?
about: Every method stops at a relative KKT residual of 1e-5. The instances are generated, and small enough
  for thousands of runs. The methods are tuned for few iterations, and are then ranked by iterations and
  by time, since their iterations differ in cost. FISTA fits two of the problems and coordinate descent
  one, so each is ranked on those alone. On each case, each method tried 40 settings (its defaults, and
  then CMA-ES over its declared ranges) on 2 training instances. The winners are scored here on other
  instances. coordinate-descent was not tuned, since its iterations are no measure of its cost. No setting
  of 2p-admm that was tried on tv-deblur reached the target (max_iterations), so none wins, and it runs
  with its defaults. No setting of spectral-admm that was tried on l1-l2 reached the target (max_iterations),
  so none wins, and it runs with its defaults.
cases:
- name: lasso
  problem: lasso
  set: {m: 150, n: 500, nonzeros: 20}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  equilibrate: auto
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
  - method: over-relaxed-admm
    params: {alpha: 1.368, beta: 0.312 * typical_beta}
  - method: pdhg
    params: {sigma: 0.3646 * typical_beta}
  - method: fast-admm
    params: {beta: 0.6275 * typical_beta}
  - method: balanced-admm
    params: {beta: 0.1956 * typical_beta, mu: 6.548}
  - method: spectral-admm
    params: {beta: 0.1 * typical_beta, correlation: 0.45}
  - method: admm
    label: admm with Anderson
    params: {anderson: 10, beta: 0.2752 * typical_beta}
  - method: fista
    params: {adaptive_restart: 'true', step: 2.454}
  - method: coordinate-descent
    params: {}
- name: fused-lasso
  problem: fused-lasso
  set: {rho1: 0.001, rho2: 0.001, samples: 500}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  equilibrate: auto
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.6241, beta: 0.3769 * typical_beta}
  - method: two-factor-admm
    params: {}
  - method: 2p-admm
    params: {delta0: 0.08023, sigma: 4.256 / typical_beta, unit: 8.786}
  - method: bprsm
    params: {}
  - method: hybrid-badmm
    params: {}
  - method: admm
    params: {beta: 0.1 * typical_beta}
  - method: over-relaxed-admm
    params: {}
  - method: pdhg
    params: {sigma: 0.04496 * typical_beta}
  - method: fast-admm
    params: {beta: 0.1786 * typical_beta}
  - method: balanced-admm
    params: {beta: 0.1316 * typical_beta, mu: 969.3}
  - method: spectral-admm
    params: {beta: 13.63 * typical_beta, correlation: 0.3134}
  - method: admm
    label: admm with Anderson
    params: {anderson: 10, beta: 0.3114 * typical_beta}
- name: rpca
  problem: rpca
  set: {height: 12, lights: 16, width: 10}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  equilibrate: auto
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
  - method: over-relaxed-admm
    params: {alpha: 1.931, beta: 6.195 * typical_beta}
  - method: pdhg
    params: {}
  - method: fast-admm
    params: {beta: 20.21 * typical_beta}
  - method: balanced-admm
    params: {beta: 48.81 * typical_beta, mu: 12.86}
  - method: spectral-admm
    params: {beta: 12.64 * typical_beta, correlation: 0.7298}
  - method: admm
    label: admm with Anderson
    params: {anderson: 10, beta: 18.58 * typical_beta}
- name: tv-deblur
  problem: tv-deblur
  set: {size: 32}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  equilibrate: auto
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {alpha: 0.2026, beta: 0.04801 * typical_beta}
  - method: two-factor-admm
    params: {alpha: 0.3008, beta: 0.06215 * typical_beta}
  - method: 2p-admm
    params: {}
  - method: bprsm
    params: {alpha: 0.9468, beta: 0.06136 * typical_beta, gamma: 0.6411}
  - method: hybrid-badmm
    params: {alpha_max: 0.1872, beta: 0.0478 * typical_beta}
  - method: admm
    params: {beta: 0.05095 * typical_beta}
  - method: over-relaxed-admm
    params: {alpha: 1.324, beta: 0.04757 * typical_beta}
  - method: pdhg
    params: {sigma: 0.03922 * typical_beta}
  - method: fast-admm
    params: {beta: 0.04852 * typical_beta}
  - method: balanced-admm
    params: {beta: 7.722e-4 * typical_beta, mu: 829}
  - method: spectral-admm
    params: {beta: 3.89 * typical_beta, correlation: 0.4958}
  - method: admm
    label: admm with Anderson
    params: {anderson: 10, beta: 0.06912 * typical_beta}
- name: l1-l2
  problem: l1-l2
  set: {m: 90, n: 320, s: 10}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  equilibrate: auto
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
  - method: over-relaxed-admm
    params: {alpha: 1.886, beta: 0.02729 * typical_beta}
  - method: pdhg
    params: {sigma: 0.02944 * typical_beta}
  - method: fast-admm
    params: {beta: 0.04985 * typical_beta}
  - method: balanced-admm
    params: {beta: 1.194e-4 * typical_beta, mu: 65.3}
  - method: spectral-admm
    params: {}
  - method: admm
    label: admm with Anderson
    params: {anderson: 10, beta: 0.0172 * typical_beta}
  - method: fista
    params: {adaptive_restart: 'true', step: 1.228}
- name: linear-equations
  problem: linear-equations
  set: {p: 100}
  stop: {max_iterations: 10000, rule: kkt, tol: 1.0E-5}
  equilibrate: auto
  seeds: 10
  first_seed: 0
  reference: none
  methods:
  - method: sb-admm
    params: {}
  - method: two-factor-admm
    params: {}
  - method: 2p-admm
    params: {delta0: 0.6927, sigma: 0.4411 / typical_beta, unit: 7.43}
  - method: bprsm
    params: {}
  - method: hybrid-badmm
    params: {alpha_max: 0.3119, beta: 2.498 * typical_beta}
  - method: admm
    params: {}
  - method: over-relaxed-admm
    params: {}
  - method: pdhg
    params: {sigma: 1.899 * typical_beta}
  - method: fast-admm
    params: {beta: 2.241 * typical_beta}
  - method: balanced-admm
    params: {beta: 0.03967 * typical_beta, mu: 5.171}
  - method: spectral-admm
    params: {beta: 0.07127 * typical_beta, correlation: 0.7186}
  - method: admm
    label: admm with Anderson
    params: {anderson: 10, beta: 2.952 * typical_beta}
figures:
- kind: profile
  methods: [sb-admm, two-factor-admm, 2p-admm, bprsm, hybrid-badmm, admm, over-relaxed-admm, pdhg, fast-admm,
    balanced-admm, spectral-admm, admm with Anderson]
  metric: iterations
- kind: profile
  name: time
  metric: seconds
  methods: [sb-admm, two-factor-admm, 2p-admm, bprsm, hybrid-badmm, admm, over-relaxed-admm, pdhg, fast-admm,
    balanced-admm, spectral-admm, admm with Anderson]
- kind: profile
  name: with-fista
  cases: [lasso, l1-l2]
  methods: [sb-admm, two-factor-admm, 2p-admm, bprsm, hybrid-badmm, admm, over-relaxed-admm, pdhg, fast-admm,
    balanced-admm, spectral-admm, admm with Anderson, fista]
  metric: iterations
- kind: profile
  name: with-coordinate-descent
  metric: seconds
  cases: [lasso]
