format: 1
artifact: figure-3
title: Graph-guided fused lasso on the Adult sets
about: >
  The paper's a2a, a8a and a9a are the .t files, by their sample counts. It gives neither its graph nor
  its time budget: G comes from the graphical lasso, and every method runs the same number of
  iterations, which cost about the same. A loss of 0.24 is that of the constant classifier. The controls
  are the same baselines with beta = 0.01.
paper: bai2026
problem: fused-lasso
set: {rho1: 1e-6, rho2: 1e-6, width: 123}
stand_in: {samples: 4000}
stop: {iterations: 1000}
methods:
  - {method: 2p-admm, params: {alpha: 1000, sigma: 0.5}}
  - {label: 2p-admm alpha 1e8, method: 2p-admm, params: {alpha: 1e8, sigma: 0.5}}
  - lspadmm
  - tliadmm
  - ladmm
  - label: "control: tuned lspadmm"
    method: lspadmm
    params: {beta: 0.01, alpha_x: L_f + beta * norm_A^2, alpha_y: beta}
  - label: "control: tuned tliadmm"
    method: tliadmm
    params: {beta: 0.01, alpha_y: beta, inertia1: 0.002, inertia2: 0.002}
  - label: "control: tuned ladmm"
    method: ladmm
    params: {beta: 0.01, l_x: L_f + beta * norm_A^2, l_y: beta}
cases:
  - name: a2a.t
    data: {features: "dataset:adult/a2a.t#features", labels: "dataset:adult/a2a.t#labels"}
    first_seed: 0
    for: {2p-admm: &a2a {theta1: 45, theta2: 18}, 2p-admm alpha 1e8: *a2a}
  - name: a8a.t
    data: {features: "dataset:adult/a8a.t#features", labels: "dataset:adult/a8a.t#labels"}
    first_seed: 1
    for: {2p-admm: &a8a {theta1: 44, theta2: 20}, 2p-admm alpha 1e8: *a8a}
  - name: a9a.t
    data: {features: "dataset:adult/a9a.t#features", labels: "dataset:adult/a9a.t#labels"}
    first_seed: 2
    for: {2p-admm: &a9a {theta1: 42.5, theta2: 5}, 2p-admm alpha 1e8: *a9a}
table: [objective, obj_err, equ_err, seconds, edges]
figures:
  - {kind: curves, x: seconds, y: [objective, opt_err]}
claims:
  - claim: 2P-ADMM ends with a lower loss than LSPADMM
    metric: objective
    rule: {lowest: 2p-admm}
    methods: [lspadmm]
  - claim: 2P-ADMM ends with a lower loss than TLIADMM
    metric: objective
    rule: {lowest: 2p-admm}
    methods: [tliadmm]
  - claim: 2P-ADMM ends with a lower loss than LADMM
    metric: objective
    rule: {lowest: 2p-admm}
    methods: [ladmm]
  - claim: alpha = 1e8 does as well as alpha = 1000
    metric: objective
    rule: {same: [2p-admm, 2p-admm alpha 1e8], relative: 0.01}
