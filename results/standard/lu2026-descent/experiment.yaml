format: 1
artifact: lemma-5
title: Descent and convergence on the stated and the corrected domain
about: >
  Step (24) of the proof divides an inequality by alpha + s, which the stated domain makes negative. The
  descent test uses eta = min(eta_x, eta_y) where that is positive, and plain descent elsewhere. The
  first step is not tested.
paper: lu2026
problem: coupled-regression
reference: none
traces: false
methods:
  - {method: two-factor-admm, params: {s: 1, x_step: exact}}
stop: {rule: kkt, tol: 1e-6, max_iterations: 5000}
diagnostics: true
seeds: 5
standard: {seeds: 10}
full: {seeds: 10}
readings:
  printed:
    reason: >-
      our copy of the paper lost its minus signs, so the stated domain, alpha < -s < 0 with
      s beta > L_g + L_h, is our reading of it
    params: {beta: 1.01 * (L_g + L_h)}
    grid: {alpha: [-1.5, -1.1, -1.05, -1.01]}
  corrected:
    reason: the argument holds for -s < alpha < s, with s beta large enough that eta is positive
    params: {beta: 15 * (L_g + L_h)}
    grid: {alpha: [-0.5, 0, 0.5, 0.8]}
cases:
  - {name: coupled regression}
table: [iterations, descent_steps, descent_violations]
figures:
  - {kind: sweep, x: alpha, y: [descent_violations], by_case: true}
claims:
  - claim: every step lowers the Lagrangian by eta times its squared length
    metric: descent_violations
    rule: {at_most: 0}
  - claim: the iterates converge to a critical point
    metric: converged
    rule: {at_least: 1}
