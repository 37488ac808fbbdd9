format: 1
paper: bnouhachem2022
authors: Bnouhachem and Rassias (2022)
paper_title: A Bregman proximal Peaceman-Rachford splitting method for convex programming
artifact: table-6.1
title: BPRSM against four linearised ADMMs on the lasso
about: >
  Two controls show where BPRSM's lead comes from: plain linearised ADMM with its small tau, and BPRSM
  with a safe one. The paper's tau = 0.301 lies outside its own theorem.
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
reference: none
traces: false
methods:
  - cadmm
  - idsadmm
  - ipgadmm
  - gladmm
  - {method: bprsm, params: {alpha: -0.4, gamma: 0.9, tau: (1 + alpha) / 2 + 0.001}}
  - {label: "control: ADMM, tau 0.301", method: bprsm, params: {alpha: 0, gamma: 1, tau: 0.301}}
  - {label: "control: BPRSM, tau 1.001", method: bprsm, params: {alpha: -0.4, gamma: 0.9, tau: 1.001}}
cases:
  - {name: 900 x 3000 (300 as printed), set: {m: 900, n: 3000}, printed: {set: {n: 300}}}
  - {name: 1050 x 3500, set: {m: 1050, n: 3500}}
  - {name: 1200 x 4000, set: {m: 1200, n: 4000}, quick: {skip: true}}
  - {name: 1350 x 4500, set: {m: 1350, n: 4500}, quick: {skip: true}}
  - {name: 1500 x 5000, set: {m: 1500, n: 5000}, quick: {skip: true}}
table: [iterations, seconds, objective]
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
figures: []
tables:
  - name: table-6.1
    caption: "Table 6.1: the lasso"
    columns:
      - {head: m}
      - {head: n, method: bprsm, metric: set.n, format: "%.0f"}
      - group: CADMM
        method: cadmm
        columns: &pair
          - {head: k, metric: iterations, format: "%.0f"}
          - {head: CPU(s), metric: seconds, format: "%.2f"}
      - {group: IDSADMM, method: idsadmm, columns: *pair}
      - {group: IPGADMM, method: ipgadmm, columns: *pair}
      - {group: GLADMM, method: gladmm, columns: *pair}
      - {group: BPRSM, method: bprsm, columns: *pair}
    rows:
      - {text: 900, case: 900 x 3000 (300 as printed)}
      - {text: 1050, case: 1050 x 3500}
      - {text: 1200, case: 1200 x 4000}
      - {text: 1350, case: 1350 x 4500}
      - {text: 1500, case: 1500 x 5000}
claims:
  - metric: iterations
    rule: {spread: 0.95}
    main: The counts of Table 6.1
    published: &iterations
      900 x 3000 (300 as printed): {cadmm: 34, idsadmm: 31, ipgadmm: 30, gladmm: 28, bprsm: 18}
      1050 x 3500: {cadmm: 36, idsadmm: 32, ipgadmm: 32, gladmm: 29, bprsm: 19}
      1200 x 4000: {cadmm: 32, idsadmm: 29, ipgadmm: 28, gladmm: 26, bprsm: 18}
      1350 x 4500: {cadmm: 35, idsadmm: 31, ipgadmm: 31, gladmm: 28, bprsm: 18}
      1500 x 5000: {cadmm: 29, idsadmm: 25, ipgadmm: 25, gladmm: 24, bprsm: 17}
  - metric: seconds
    published: &seconds
      900 x 3000 (300 as printed): {cadmm: 1.67, idsadmm: 1.58, ipgadmm: 1.53, gladmm: 1.67, bprsm: 0.92}
      1050 x 3500: {cadmm: 2.49, idsadmm: 2.40, ipgadmm: 2.44, gladmm: 2.38, bprsm: 1.38}
      1200 x 4000: {cadmm: 2.80, idsadmm: 2.57, ipgadmm: 2.48, gladmm: 2.88, bprsm: 1.76}
      1350 x 4500: {cadmm: 3.92, idsadmm: 3.88, ipgadmm: 3.61, gladmm: 3.92, bprsm: 2.16}
      1500 x 5000: {cadmm: 3.97, idsadmm: 3.57, ipgadmm: 3.58, gladmm: 3.96, bprsm: 2.40}
  - metric: iterations
    rule: {ratio_to: bprsm, spread: 0.95}
    published: *iterations
    main: &fewest BPRSM needs fewer iterations than four ADMMs, by the margins of Table 6.1
  - {metric: iterations, rule: {trend: methods}, published: *iterations, over: every}
  - {metric: seconds, rule: {ratio_to: bprsm, spread: 0.95, factor: 1.4, rounded: 0.01}, published: *seconds}
  - claim: BPRSM needs the fewest iterations
    metric: iterations
    rule: {lowest: bprsm}
    methods: &baselines [cadmm, idsadmm, ipgadmm, gladmm]
    over: every
    main: *fewest
  - {claim: BPRSM is the fastest, metric: seconds, rule: {lowest: bprsm}, methods: *baselines, over: every}
explanations:
  - main: The counts of Table 6.1
    while: {as_printed: partly, with_our_changes: reproduced, scale: standard}
    text: >
      The paper prints n = 300 in its first row, probably for 3000; four of the five misses are there, and one more among
      25 tests is what chance gives. With that mended, and with three choices that we fitted to the table, all 25 counts pass.
  - main: *fewest
    while: {as_printed: partly, with_our_changes: reproduced, scale: standard}
    text: >
      As printed, BPRSM is first in every row but the one with n = 300, though its lead over GLADMM is smaller than
      published; with our changes every margin passes. The lead comes from a small tau that lies outside the paper's
      theorem: with a safe one, BPRSM takes 37.5 iterations in the first row, where with our changes it takes 19.
