format: 1
paper: bnouhachem2022
artifact: figure-6.1
title: Convergence of BPRSM and its four baselines
about: >
  Our copy of the paper has the figure's text but not its plot, so the axes and the size are our
  choice.
  The paper's noise, sqr(0.0001), is a deviation of 0.01. x starts at 0 like y, which hardly matters, since its
  proximal term has the weight 0.001.
problem: lasso
params: {beta: 1, r1: beta + 0.001, r2: beta * norm_B^2 + 0.001}
stop: {tol: 0.01, max_iterations: 1000}
expected_iterations: 40
seeds: 10
readings:
  printed:
    set: {nonzeros: 1, unit_columns: false}
    stop: {rule: residuals_printed}
    for: {cadmm: {alpha: 0.3}}
  corrected:
    set: {nonzeros: 100}
    stop: {rule: residuals}
methods:
  - cadmm
  - idsadmm
  - ipgadmm
  - gladmm
  - {method: bprsm, params: {alpha: -0.4, gamma: 0.9, tau: (1 + alpha) / 2 + 0.001}}
cases:
  - {name: 900 x 3000 (300 as printed), set: {m: 900, n: 3000}, printed: {set: {n: 300}}}
changes:
  - correction: the first row has n = 3000 and not 300, since m / n is 0.3 in every other
    readings: [corrected]
    cases: [900 x 3000 (300 as printed)]
    brief: our correction of n
  - fit: >-
      100 nonzeros for one, unit columns, and |lambda| for |y| in the dual test were chosen because they
      fit the table; public MATLAB code for the same five sizes makes the same three choices
    readings: [corrected]
    brief: our fitted generator and rule
  - correction: CADMM has alpha = 0 and not 0.3, since classical ADMM has no half step
    readings: [corrected]
    methods: [cadmm]
    brief: our correction of CADMM
table: [iterations, objective, obj_err, equ_err]
styles:
  cadmm: {name: CADMM}
  idsadmm: {name: IDSADMM}
  ipgadmm: {name: IPGADMM}
  gladmm: {name: GLADMM}
  bprsm: {name: BPRSM}
figures:
  - {kind: curves, name: figure-6.1, reading: corrected, y: [obj_err, equ_err]}
claims:
  - {claim: BPRSM stops first, metric: iterations, rule: {lowest: bprsm}, not_counted: it repeats Table 6.1}
