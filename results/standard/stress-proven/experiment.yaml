format: 1
title: Is there a counterexample inside a theorem?
about: |-
  The search covers the parameters too, and keeps what the method's declared theorem admits. No counterexample was found for the 4 settings; 1 more could not be tested.
  Each setting was tried on up to 1500 small convex problems: minimise p |x|²/2 + q |y|²/2, with an l1 norm or a box on each block, subject to A x + B y = b, from the start x0, y0. A counterexample is one on which the method diverges; the manual's page on problems has the other settings of small-convex.
  sb-admm: no divergence found in 609 instances inside the theorem.
  two-factor-admm: no divergence found in 1500 instances inside the theorem.
  2p-admm: nothing could be tested: none of the 15100 instances that were drawn gave a run inside the theorem (the nearest miss: outside Theorem 3.1 of Bai, Cui and Wu, which needs: 0.9 < r < 1 (it is 1)).
  bprsm: no divergence found in 1500 instances inside the theorem.
  hybrid-badmm: no divergence found in 1500 instances inside the theorem.
problem: small-convex
reference: none
cases:
- name: sb-admm
  set: {A: -200; -100, B: I, b: 0 0, exact: 'false', p: 0, q: 0, x0: 0, y0: 1 2}
  methods:
  - method: sb-admm
    params: {alpha: 0.99, beta: 0.1 * typical_beta, kernel: euclidean, x_step: exact}
  stop: {max_iterations: 2000}
- name: two-factor-admm
  set: {A: I, B: -0.0809 0.04045 -0.04045; 0.0809 -0.0809 -0.04045; 0.0809 -0.0809 0.0809, b: 2 -1 -3,
    exact: 'false', p: 677.1, q: 4.191E-5, x0: 0 0 1, y0: -3 3 0}
  methods:
  - method: two-factor-admm
    params: {beta: 14.24 * typical_beta, x_step: exact}
  stop: {max_iterations: 2000}
- name: 2p-admm
  set: {}
  methods:
  - method: 2p-admm
    params: {}
  stop: {max_iterations: 2000}
  skip: true
- name: bprsm
  set: {A: 71.2, B: 82.88, b: 0, exact: 'false', p: 9.664E-5, q: 0, x0: 1, y0: 2}
  methods:
  - method: bprsm
    params: {alpha: 0.3492, beta: 1e-4 * typical_beta, r1: 16, tau: 10.52}
  stop: {max_iterations: 2000}
- name: hybrid-badmm
  set: {A: I, B: 0 -0.4725 0.4725; 0.4725 0 -0.4725; 0.4725 0.945 0.4725, b: 0 0 0, exact: 'false', p: 1484,
    q: 1.145E-6, x0: -2 0 3, y0: 0 1 -3}
  methods:
  - method: hybrid-badmm
    params: {adaptive_restart: 'false', alpha_max: 0.7378, beta: 6.444e-4 * typical_beta, r2: 0.08268}
  stop: {max_iterations: 2000}
figures: []
