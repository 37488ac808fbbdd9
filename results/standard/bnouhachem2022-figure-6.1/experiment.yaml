format: 1
artifact: figure-6.1
title: Convergence of BPRSM and its four baselines
about: >
  Our copy of the paper has the figure's text but not its plot, so the axes and the size are our
  choice, and the claim is the text's.
paper: bnouhachem2022
problem: lasso
params: {beta: 1, r1: beta + 0.001, r2: beta * norm_B^2 + 0.001}
stop: {tol: 0.01, max_iterations: 1000}
expected_iterations: 40
seeds: 10
readings:
  printed:
    reason: one nonzero, raw columns, |y| in the dual test, and n = 300 in the first row
    set: {nonzeros: 1, unit_columns: false}
    stop: {rule: residuals_printed}
  corrected:
    reason: >-
      100 nonzeros, unit columns and |lambda| in the dual test, as in public MATLAB code for the same
      sizes; n = 3000 in the first row, since m / n is 0.3 in every other
    set: {nonzeros: 100}
    stop: {rule: residuals}
methods:
  - cadmm
  - idsadmm
  - ipgadmm
  - gladmm
  - {method: bprsm, params: {alpha: -0.4, gamma: 0.9, tau: (1 + alpha) / 2 + 0.001}}
cases:
  - {name: 900 x 3000, set: {m: 900, n: 3000}, printed: {set: {n: 300}}}
figures:
  - {kind: curves, y: [obj_err, equ_err]}
claims:
  - claim: BPRSM stops first
    metric: iterations
    rule: {lowest: bprsm}
