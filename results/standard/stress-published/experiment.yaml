format: 1
title: Do the papers' own settings converge on every small convex problem?
about: |-
  Each method has the parameters of its paper's experiments. The papers of sb-admm and two-factor-admm have none, so we chose values that those papers allow. The step of hybrid-badmm is set from both operators, since it may take the blocks in either order. Counterexamples were found for 4 of 6 settings.
  Each setting was tried on up to 3000 small convex problems: minimise p |x|²/2 + q |y|²/2, with an l1 norm or a box on each block, subject to A x + B y = b, from the start x0, y0. A counterexample is one on which the method diverges; the manual's page on problems has the other settings of small-convex.
  sb-admm: no divergence found in 3000 instances.
  two-factor-admm: found after 3 instances: on A = I, B = I, b = 0, p = 1, q = 0, the steps grow by 1.05 an iteration, and the run diverges after 596. That refutes no theorem, since it lies outside Lemma 5 of Lu and Wang (2026), on the domain that we propose, which needs: -1 < alpha / s < 1 (it is -1.1).
  2p-admm: found after 5 instances: on A = 10, B = 0, b = 0, p = 0, q = 0, the steps grow by 98.8 an iteration, and the run diverges after 8. That refutes no theorem, since it lies outside Theorem 3.1 of Bai, Cui and Wu, which needs: a lower bound above 0 on tau_k, which is at most delta0 r^k; (A2), f is coercive; (A2), g is coercive.
  2p-admm, with our rule for theta: no divergence found in 3000 instances.
  bprsm: found after 7 instances: on A = I, B = I, b = 0, p = 1, q = 0, the steps grow by 2.069 an iteration, and the run diverges after 41. That refutes no theorem, since it lies outside the convergence theorem of Bnouhachem and Rassias (2022), which needs: tau r2 >= beta |B|^2, a convex y kernel (the sides are 0.301 and 1).
  hybrid-badmm: found after 30 instances: on A = I, B = [10; 0], b = [0 0], p = 0, q = 0, the steps grow by 1.031 an iteration, and the run diverges after 994. That refutes no theorem, since it lies outside Theorem 2 of Tu, Zhang, Gao and Feng (2020), which needs: Assumption 1(d), B has full row rank.
problem: small-convex
reference: none
cases:
- name: sb-admm
  set: {A: 0.4478, B: 100, b: 0, exact: 'false', p: 0, q: 0, x0: 1, y0: 2}
  methods:
  - method: sb-admm
    params: {alpha: 0.1, beta: 12, c: 0.2, kernel: sqrt}
  stop: {max_iterations: 2000}
- name: two-factor-admm
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: two-factor-admm
    params: {alpha: -1.1, beta: 1.01 * max_L + 0.01, s: 1}
- name: 2p-admm
  set: {A: 10, B: 0, b: 0, p: 0, q: 0}
  methods:
  - method: 2p-admm
    params: {alpha: 1000, sigma: 0.5, theta1: L_f + 2, theta2: L_g + 2}
- name: 2p-admm, with our rule for theta
  set: {A: 3.791 -3.791 -3.791, B: I, b: 0, box_x: 1, exact: 'false', l1_y: 0.06529, p: 0, q: 1.743E-4,
    x0: -1 -1 2, y0: 0}
  methods:
  - method: 2p-admm
    label: 2p-admm, with our rule for theta
    params: {alpha: 1000, sigma: 0.5, theta1: L_f + 1.5 * norm_AB^2, theta2: L_g + 1.5 * norm_AB^2}
  stop: {max_iterations: 2000}
- name: bprsm
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.301}
- name: hybrid-badmm
  set: {A: I, B: 10; 0, b: 0 0, p: 0, q: 0}
  methods:
  - method: hybrid-badmm
    params: {adaptive_restart: 'true', beta: 0.5, r: 30, restart_every: 200, t: 1.01 * beta * norm_AB^2}
figures:
- cases: [two-factor-admm, 2p-admm, bprsm, hybrid-badmm]
  kind: curves
  y: [equ_err, objective]
