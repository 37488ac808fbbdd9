format: 1
title: Do the papers' own settings converge on every small convex problem?
artifact: published
about: >
  Each method has the parameters of its paper's experiments. The papers of sb-admm and two-factor-admm have none, so
  we chose values that those papers allow. The step of hybrid-badmm is set from both operators, since it may take the blocks in either order.
problem: small-convex
methods:
  - {method: sb-admm, params: {kernel: sqrt, c: 0.2, alpha: 0.1, beta: 12}}
  - {method: two-factor-admm, params: {alpha: -1.1, s: 1, beta: 1.01 * max_L + 0.01}}
  - {method: 2p-admm, params: {alpha: 1000, sigma: 0.5, theta1: L_f + 2, theta2: L_g + 2}}
  - label: 2p-admm, with our rule for theta
    method: 2p-admm
    params: {alpha: 1000, sigma: 0.5, theta1: L_f + 1.5 * norm_AB^2, theta2: L_g + 1.5 * norm_AB^2}
  - {method: bprsm, params: {alpha: -0.4, gamma: 0.9, beta: 1, tau: 0.301}}
  - method: hybrid-badmm
    params: {beta: 0.5, t: 1.01 * beta * norm_AB^2, r: 30, restart_every: 200, adaptive_restart: true}
stress: {budget: 3000}
