format: 1
paper: bnouhachem2022
artifact: figure-6.2
title: BPRSM's sensitivity to alpha
about: >
  The paper quotes the least and the most iterations over seven alphas and one instance of each size.
  Each of our seeds gives one such pair. The figure has the corrected reading.
  The paper's noise, sqr(0.0001), is a deviation of 0.01. x starts at 0 like y, which hardly matters, since its
  proximal term has the weight 0.001.
problem: lasso
params: {beta: 1, r1: beta + 0.001, r2: beta * norm_B^2 + 0.001}
stop: {tol: 0.01, max_iterations: 1000}
expected_iterations: 40
seeds: 10
quick: {seeds: 1}
readings:
  printed:
    set: {nonzeros: 1, unit_columns: false}
    stop: {rule: residuals_printed}
  corrected:
    set: {nonzeros: 100}
    stop: {rule: residuals}
reference: none
traces: false
methods:
  - {method: bprsm, params: {gamma: 0.9, tau: (1 + alpha) / 2 + 0.001}}
grid: {alpha: "-0.5:0.1:0.1"}
cases:
  - {name: 900 x 3000 (300 as printed), set: {m: 900, n: 3000}, printed: {set: {n: 300}}}
  - {name: 1050 x 3500, set: {m: 1050, n: 3500}}
  - {name: 1200 x 4000, set: {m: 1200, n: 4000}, quick: {skip: true}}
  - {name: 1350 x 4500, set: {m: 1350, n: 4500}, quick: {skip: true}}
  - {name: 1500 x 5000, set: {m: 1500, n: 5000}, quick: {skip: true}}
table: [iterations]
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
  - {assumption: tau follows alpha, brief: our choice of tau}
figures:
  - {kind: sweep, name: figure-6.2, reading: corrected, x: alpha, y: iterations, by_case: true, x_label: α, title: BPRSM}
claims:
  - claim: for alpha from -0.5 to 0.1, the most iterations are 24
    metric: iterations
    rule: {most: 24, spread: 0.95}
    main: &range For alpha from -0.5 to 0.1, BPRSM takes 17 to 24 iterations
  - claim: for alpha from -0.5 to 0.1, the fewest iterations are 17
    metric: iterations
    rule: {least: 17, spread: 0.95}
    main: *range
explanations:
  - main: *range
    while: {as_printed: not reproduced, with_our_changes: inconclusive, scale: standard}
    text: >
      As printed we get 11 to 27 iterations, with the 11 from the row that prints n = 300. With our changes the least is 17,
      as published, but the most is usually 26 or 27: only one of our ten seeds stays within 24.
