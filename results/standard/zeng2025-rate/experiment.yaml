format: 1
artifact: rate
title: The observed rate of convergence
about: >
  The paper's rate depends on the Kurdyka-Lojasiewicz exponent. MCP with a squared loss is piecewise
  quadratic, where that is 1/2, so the rate should be linear. "rate" is the factor by which Equ_err falls
  in a step over the last half of a run, and "rate_fit" the R^2 of that line.
paper: zeng2025
problem: coupled-regression
set: {mu: 0}
stop: {rule: kkt, tol: 1e-10, max_iterations: 5000}
params: {x_step: exact, beta: 6}
diagnostics: true
seeds: 5
standard: {seeds: 10}
full: {seeds: 10}
methods:
  - {method: sb-admm, params: {kernel: sqrt, c: 0.2, alpha: 0.1}}
  - {method: symmetric-admm, params: {alpha: 0.1}}
  - {method: bregman-admm, params: {kernel: sqrt, c: 0.2}}
cases:
  - {name: squared loss}
table: [iterations, rate, rate_fit]
figures:
  - {kind: curves, y: [equ_err, obj_err]}
claims:
  - claim: the iterates converge to a critical point
    metric: converged
    rule: {at_least: 1}
  - claim: the rate is linear
    metric: rate_fit
    rule: {at_least: 0.95}
    methods: [sb-admm, bregman-admm]
  - claim: the rate is linear with the Euclidean kernel
    metric: rate_fit
    rule: {at_least: 0.95}
    methods: [symmetric-admm]
    not_compared: these runs end in a second, faster linear phase, which one fitted line cannot judge
