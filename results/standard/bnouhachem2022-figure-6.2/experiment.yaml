format: 1
artifact: figure-6.2
title: BPRSM's sensitivity to alpha
about: >
  The paper's sentence is about one instance of each size, so the median seed is judged here, at each
  alpha. tau follows alpha.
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
reference: none
traces: false
methods:
  - {method: bprsm, params: {gamma: 0.9, tau: (1 + alpha) / 2 + 0.001}}
grid: {alpha: "-0.5:0.1:0.1"}
cases:
  - {name: 900 x 3000, set: {m: 900, n: 3000}, printed: {set: {n: 300}}}
  - {name: 1050 x 3500, set: {m: 1050, n: 3500}}
  - {name: 1200 x 4000, set: {m: 1200, n: 4000}, quick: {skip: true}}
  - {name: 1350 x 4500, set: {m: 1350, n: 4500}, quick: {skip: true}}
  - {name: 1500 x 5000, set: {m: 1500, n: 5000}, quick: {skip: true}}
table: [iterations]
figures:
  - {kind: sweep, x: alpha, y: iterations, by_case: true}
claims:
  - claim: no alpha from -0.5 to 0.1 needs more than 24 iterations
    metric: iterations
    rule: {at_most: 24, of: median}
  - claim: no alpha from -0.5 to 0.1 needs fewer than 17 iterations
    metric: iterations
    rule: {at_least: 17, of: median}
