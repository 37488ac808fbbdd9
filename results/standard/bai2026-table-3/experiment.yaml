format: 1
paper: bai2026
artifact: table-3
title: 2P-ADMM against SALM on tridiagonal equations
about: >
  With s = 1e-5, SALM hardly moves its multiplier, and is a penalty method. One control gives it ADMM's
  ascent step, and the other a penalty of 1 as well.
traces: false
problem: linear-equations
stop: {rule: equ_err, tol: 1e-5, max_iterations: 5000}
expected_iterations: 4000
seeds: 10
methods:
  - {method: 2p-admm, params: {alpha: 1000, sigma: 0.5, r: 0.99999999999, delta0: 0.7}}
  - {label: 2p-admm alpha 1e8, method: 2p-admm, params: {alpha: 1e8, sigma: 0.5, r: 0.99999999999, delta0: 0.7}}
  - salm-psils
  - salm-psilsf
  - {label: "control: SALM, ascent", method: salm-psilsf, params: {beta: 10, s: -10}}
  - {label: "control: SALM, ascent, beta 1", method: salm-psilsf, params: {beta: 1, s: -1}}
readings:
  printed:
    for:
      salm-psils: &l0 {l0: beta * norm_B^2 + 0.001}
      salm-psilsf: *l0
  corrected:
    for:
      2p-admm: &theta {theta1: 1.5 * norm_AB^2, theta2: theta1}
      2p-admm alpha 1e8: *theta
cases:
  - name: p 100
    set: {p: 100}
    printed: {for: {2p-admm: &p100 {theta1: 30.2, theta2: 30.4}, 2p-admm alpha 1e8: *p100}}
  - name: p 200
    set: {p: 200}
    printed: {for: {2p-admm: &p200 {theta1: 35.7, theta2: 35.5}, 2p-admm alpha 1e8: *p200}}
  - name: p 300
    set: {p: 300}
    printed: {for: {2p-admm: &p300 {theta1: 37.7, theta2: 37.5}, 2p-admm alpha 1e8: *p300}}
  - name: p 400
    set: {p: 400}
    printed: {for: {2p-admm: &p400 {theta1: 44.5, theta2: 41.8}, 2p-admm alpha 1e8: *p400}}
    quick: {skip: true}
  - name: p 500
    set: {p: 500}
    printed: {for: {2p-admm: &p500 {theta1: 35.3, theta2: 35.3}, 2p-admm alpha 1e8: *p500}}
    quick: {skip: true}
  - name: p 600
    set: {p: 600}
    printed: {for: {2p-admm: &p600 {theta1: 24.7, theta2: 24.5}, 2p-admm alpha 1e8: *p600}}
    quick: {skip: true}
table: [iterations, seconds, equ_err, obj_err]
changes:
  - assumption: theta is that which Table 3 prints for the paper's own instance, since it gives no rule
    readings: [printed]
    methods: [2p-admm, 2p-admm alpha 1e8]
    brief: our choice of theta
  - assumption: theta is 1.5 |[A B]|^2, which spans the printed values and suits each instance
    readings: [corrected]
    methods: [2p-admm, 2p-admm alpha 1e8]
    brief: our choice of theta
  - assumption: SALM's H, printed as a scalar plus a matrix, is a multiple of I
    methods: [salm-psils, salm-psilsf]
    brief: our reading of SALM's H
  - correction: SALM's L0 has the norm of A, as in its authors' code, and not of B
    readings: [corrected]
    methods: [salm-psils, salm-psilsf]
repeats:
  2p-admm alpha 1e8: it repeats alpha = 1000, whose beta is 1.996 to its 2
  salm-psilsf: it repeats salm-psils, whose line search always takes the full step
figures: []
tables:
  - name: table-3
    caption: "Table 3: different algorithms for the linear equations"
    rows:
      - {text: 100, case: p 100}
      - {text: 200, case: p 200}
      - {text: 300, case: p 300}
      - {text: 400, case: p 400}
      - {text: 500, case: p 500}
      - {text: 600, case: p 600}
    parts:
      - method: 2p-admm
        columns:
          - &size {group: Size, head: p}
          - &thetas
            group: Parameters
            columns:
              - {head: θ₁, metric: param.theta1, format: "%.2e1"}
              - {head: θ₂, metric: param.theta2, format: "%.2e1"}
          - group: 2P-ADMM (α = 10³)
            columns: &results
              - {head: Iter, metric: iterations, format: "%.0f", capped: /}
              - {head: Time, metric: seconds, format: "%.2f"}
              - {head: Equ_err, metric: equ_err, format: "%.3e1"}
              - {head: Obj_err, metric: obj_err, format: "%.3e1"}
      - method: 2p-admm alpha 1e8
        columns: [*size, *thetas, {group: 2P-ADMM (α = 10⁸), columns: *results}]
      - method: salm-psils
        columns:
          - *size
          - &l0column {group: Parameter, head: L₀, metric: param.l0, format: "%.2e1", span: 2}
          - {group: SALM_psils, columns: *results}
      - method: salm-psilsf
        columns: [*size, *l0column, {group: SALM_psilsf, columns: *results}]
claims:
  - metric: iterations
    rule: {spread: 0.95}
    published: &iterations
      p 100: {2p-admm: 2029, 2p-admm alpha 1e8: 2028, salm-psils: 5000, salm-psilsf: 5000}
      p 200: {2p-admm: 2464, 2p-admm alpha 1e8: 2461, salm-psils: 5000, salm-psilsf: 5000}
      p 300: {2p-admm: 2509, 2p-admm alpha 1e8: 2507, salm-psils: 5000, salm-psilsf: 5000}
      p 400: {2p-admm: 3111, 2p-admm alpha 1e8: 3108, salm-psils: 5000, salm-psilsf: 5000}
      p 500: {2p-admm: 3104, 2p-admm alpha 1e8: 3104, salm-psils: 5000, salm-psilsf: 5000}
      p 600: {2p-admm: 3282, 2p-admm alpha 1e8: 3274, salm-psils: 5000, salm-psilsf: 5000}
  - metric: equ_err
    rule: {spread: 0.95}
    published: &equ
      p 100: {2p-admm: 9.979e-6, 2p-admm alpha 1e8: 9.982e-6, salm-psils: 2.263e-1, salm-psilsf: 2.263e-1}
      p 200: {2p-admm: 9.981e-6, 2p-admm alpha 1e8: 9.993e-6, salm-psils: 3.250e-1, salm-psilsf: 3.250e-1}
      p 300: {2p-admm: 9.922e-6, 2p-admm alpha 1e8: 9.811e-6, salm-psils: 4.255e-1, salm-psilsf: 4.255e-1}
      p 400: {2p-admm: 9.965e-6, 2p-admm alpha 1e8: 9.973e-6, salm-psils: 5.128e-1, salm-psilsf: 5.128e-1}
      p 500: {2p-admm: 9.777e-6, 2p-admm alpha 1e8: 9.763e-6, salm-psils: 5.644e-1, salm-psilsf: 5.644e-1}
      p 600: {2p-admm: 9.999e-6, 2p-admm alpha 1e8: 9.998e-6, salm-psils: 6.138e-1, salm-psilsf: 6.138e-1}
  - metric: obj_err
    rule: {spread: 0.95}
    published:
      p 100: {2p-admm: 5.000e-5, 2p-admm alpha 1e8: 5.008e-5, salm-psils: 9.666e-2, salm-psilsf: 9.666e-2}
      p 200: {2p-admm: 3.439e-5, 2p-admm alpha 1e8: 3.453e-5, salm-psils: 1.169e-1, salm-psilsf: 1.169e-1}
      p 300: {2p-admm: 8.672e-5, 2p-admm alpha 1e8: 8.682e-5, salm-psils: 1.110e-1, salm-psilsf: 1.110e-1}
      p 400: {2p-admm: 1.801e-5, 2p-admm alpha 1e8: 1.815e-5, salm-psils: 1.267e-1, salm-psilsf: 1.267e-1}
      p 500: {2p-admm: 5.321e-5, 2p-admm alpha 1e8: 5.321e-5, salm-psils: 1.146e-1, salm-psilsf: 1.146e-1}
      p 600: {2p-admm: 4.892e-5, 2p-admm alpha 1e8: 4.917e-5, salm-psils: 1.119e-1, salm-psilsf: 1.119e-1}
  - claim: L0
    metric: param.l0
    rule: {spread: 0.95}
    published:
      p 100: {salm-psils: 194, salm-psilsf: 194}
      p 200: {salm-psils: 213, salm-psilsf: 213}
      p 300: {salm-psils: 229, salm-psilsf: 229}
      p 400: {salm-psils: 197, salm-psilsf: 197}
      p 500: {salm-psils: 156, salm-psilsf: 156}
      p 600: {salm-psils: 193, salm-psilsf: 193}
  - metric: seconds
    published: &seconds
      p 100: {2p-admm: 0.02, 2p-admm alpha 1e8: 0.02, salm-psils: 2.69, salm-psilsf: 2.73}
      p 200: {2p-admm: 0.03, 2p-admm alpha 1e8: 0.03, salm-psils: 14.63, salm-psilsf: 14.80}
      p 300: {2p-admm: 0.08, 2p-admm alpha 1e8: 0.07, salm-psils: 29.08, salm-psilsf: 29.57}
      p 400: {2p-admm: 0.15, 2p-admm alpha 1e8: 0.15, salm-psils: 54.11, salm-psilsf: 52.94}
      p 500: {2p-admm: 0.23, 2p-admm alpha 1e8: 0.22, salm-psils: 79.49, salm-psilsf: 80.91}
      p 600: {2p-admm: 0.35, 2p-admm alpha 1e8: 0.34, salm-psils: 131.03, salm-psilsf: 132.20}
  - {metric: seconds, rule: {ratio_to: 2p-admm, spread: 0.95, factor: 1.4, rounded: 0.01}, published: *seconds}
  - {metric: iterations, rule: {trend: cases}, methods: [2p-admm], published: *iterations}
  - {metric: equ_err, rule: {trend: cases}, methods: [salm-psils], published: *equ}
  - claim: 2P-ADMM needs fewer iterations than SALM
    metric: iterations
    rule: {lowest: 2p-admm}
    methods: [salm-psils, salm-psilsf]
    over: every
    main: 2P-ADMM beats SALM on the linear equations
  - claim: 2P-ADMM takes less time than SALM
    metric: seconds
    rule: {lowest: 2p-admm}
    methods: [salm-psils, salm-psilsf]
    over: every
  - claim: alpha = 1e8 does as well as alpha = 1000
    metric: iterations
    rule: {same: [2p-admm, 2p-admm alpha 1e8], relative: 0.01}
    over: every
explanations:
  - main: 2P-ADMM beats SALM on the linear equations
    while: {as_printed: inconclusive, with_our_changes: reproduced, scale: standard}
    text: >
      2P-ADMM converges where SALM stalls; only the largest size is undecided with the printed theta, which was
      chosen for the paper's own instance. SALM stalls because of its tiny multiplier step: with ADMM's step and
      beta = 1 it takes 1837 iterations at p = 300, to 2P-ADMM's 3153.
  - main: 2P-ADMM beats SALM on the linear equations
    while: {as_printed: reproduced}
    text: >
      2P-ADMM converges where SALM stalls. SALM stalls because of its tiny multiplier step, as the controls show.
