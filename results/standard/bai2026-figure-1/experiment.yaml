format: 1
artifact: figure-1
title: Convergence of 2P-ADMM and SALM
about: The sizes are three of Table 3's. The control is SALM with ADMM's ascent step.
paper: bai2026
problem: linear-equations
stop: {rule: equ_err, tol: 1e-5, max_iterations: 5000}
expected_iterations: 4000
seeds: 10
methods:
  - {method: 2p-admm, params: {alpha: 1000, sigma: 0.5, r: 0.99999999999, delta0: 0.7}}
  - {label: 2p-admm alpha 1e8, method: 2p-admm, params: {alpha: 1e8, sigma: 0.5, r: 0.99999999999, delta0: 0.7}}
  - salm-psils
  - salm-psilsf
  - {label: "control: SALM, ascent", method: salm-psilsf, params: {beta: 1, s: -1}}
readings:
  printed:
    reason: theta is that of the paper's own instances, and SALM's L0 has the norm of B
    for:
      salm-psils: &l0 {l0: beta * norm_B^2 + 0.001}
      salm-psilsf: *l0
  corrected:
    reason: >-
      theta is 1.5 |[A B]|^2, since the paper gives no rule for another instance; SALM's L0 has the norm
      of A, as in its authors' code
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
figures:
  - {kind: curves, y: [equ_err, obj_err]}
claims:
  - claim: 2P-ADMM ends with a lower Obj_err than SALM
    metric: obj_err
    rule: {lowest: 2p-admm}
    methods: [salm-psils, salm-psilsf]
  - claim: 2P-ADMM ends with a lower Equ_err than SALM
    metric: equ_err
    rule: {lowest: 2p-admm}
    methods: [salm-psils, salm-psilsf]
