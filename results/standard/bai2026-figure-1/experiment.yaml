format: 1
paper: bai2026
artifact: figure-1
title: Convergence of 2P-ADMM and SALM
about: Our copy of the paper has no plots, so the three sizes are our choice from Table 3's.
problem: linear-equations
stop: {rule: equ_err, tol: 1e-5, max_iterations: 5000}
expected_iterations: 4000
seeds: 10
methods:
  - {method: 2p-admm, params: {alpha: 1000, sigma: 0.5, r: 0.99999999999, delta0: 0.7}}
  - {label: 2p-admm alpha 1e8, method: 2p-admm, params: {alpha: 1e8, sigma: 0.5, r: 0.99999999999, delta0: 0.7}}
  - salm-psils
  - salm-psilsf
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
  - name: p 300
    set: {p: 300}
    quick: {skip: true}
    printed: {for: {2p-admm: &p300 {theta1: 37.7, theta2: 37.5}, 2p-admm alpha 1e8: *p300}}
  - name: p 600
    set: {p: 600}
    printed: {for: {2p-admm: &p600 {theta1: 24.7, theta2: 24.5}, 2p-admm alpha 1e8: *p600}}
    quick: {skip: true}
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
table: [iterations, objective, obj_err, equ_err]
styles:
  2p-admm: {name: 2P-ADMM (α = 10³)}
  2p-admm alpha 1e8: {name: 2P-ADMM (α = 10⁸)}
  salm-psils: {name: SALM_psils}
  salm-psilsf: {name: SALM_psilsf}
figures:
  - {kind: curves, name: figure-1, reading: printed, y: [equ_err, obj_err], panels: cases, log_x: false}
claims:
  - claim: at first 2P-ADMM has a higher Obj_err than SALM
    metric: obj_err
    rule: {highest: 2p-admm, at: 10}
    methods: [salm-psils, salm-psilsf]
    over: every
  - claim: 2P-ADMM ends with a lower Obj_err than SALM
    metric: obj_err
    rule: {lowest: 2p-admm}
    methods: [salm-psils, salm-psilsf]
    over: every
    main: 2P-ADMM beats SALM on the linear equations
