format: 1
artifact: domain-map
title: Convergence over alpha and s
about: >
  The paper has no experiments. Our copy lost its minus signs, so the stated domain, alpha < -s < 0, is
  our reading. s beta is three times L_g + L_h everywhere, so only alpha / s matters. The x-step is
  exact, as in the paper.
paper: lu2026
problem: coupled-regression
reference: none
traces: false
methods:
  - {method: two-factor-admm, params: {x_step: exact, beta: 3 * (L_g + L_h) / s}}
stop: {rule: kkt, tol: 1e-6, max_iterations: 2000}
grid: {alpha: "-2:0.25:2", s: "0.2:0.2:1.6"}
quick:
  grid: {alpha: "-2:0.5:2", s: "0.4:0.4:1.6"}
  set: {m: 8, n: 3, rows: 3}
  stop: {max_iterations: 500}
  reduced: a smaller instance, and a cap of 500 iterations
standard: {seeds: 3}
full: {seeds: 10}
table: [iterations]
figures:
  - kind: map
    x: alpha
    y: s
    regions:
      "stated: alpha < -s (our reading)": [-s - alpha]
      "our proposition: -s < alpha < s": [alpha + s, s - alpha]
