format: 1
paper: bai2026
artifact: figure-3
title: Graph-guided fused lasso on the Adult sets
about: >
  A loss of 0.24 is that of the constant classifier. The controls are ours, and no part of the paper's claim:
  LSPADMM with two larger penalties, and the three baselines with beta = 0.01.
problem: fused-lasso
set: {rho1: 1e-6, rho2: 1e-6, width: 123}
stand_in: {samples: 4000}
stop: {iterations: 50000}
quick: {stop: {iterations: 500}, reference: brief, reduced: 500 iterations of 50000}
methods:
  - {method: 2p-admm, params: {alpha: 1000, sigma: 0.5}}
  - {label: 2p-admm alpha 1e8, method: 2p-admm, params: {alpha: 1e8, sigma: 0.5}}
  - {method: lspadmm, params: {beta: 1}}
  - tliadmm
  - ladmm
  - {label: "control: lspadmm, beta 5", method: lspadmm, params: {beta: 5}}
  - {label: "control: lspadmm, beta 25", method: lspadmm, params: {beta: 25}}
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
changes:
  - assumption: a2a, a8a and a9a are the .t files, by their sample counts
    brief: our choice of files
  - assumption: the graph, which is not given, comes from the graphical lasso
    brief: our graph
  - assumption: in place of a time budget that is not given, every method runs 50000 iterations, which cost about the same
    brief: our budget of iterations
  - guess: the paper does not give LSPADMM's penalty; we took beta = 1, and the controls show that its loss depends on that
    methods: [lspadmm]
styles:
  2p-admm: {name: 2P-ADMM (α = 10³)}
  2p-admm alpha 1e8: {name: 2P-ADMM (α = 10⁸)}
  lspadmm: {name: LSPADMM}
  tliadmm: {name: TLIADMM}
  ladmm: {name: LADMM}
figures:
  - kind: curves
    name: figure-3
    x: seconds
    y: [objective, opt_err]
    x_label: CPU time (s)
    y_label: [Loss, Opt_err]
    panels: cases
    methods: [2p-admm, 2p-admm alpha 1e8, lspadmm, tliadmm, ladmm]
claims:
  - claim: at first 2P-ADMM has the highest loss
    metric: objective
    rule: {highest: 2p-admm, at: 10}
    methods: &baselines [lspadmm, tliadmm, ladmm]
    over: every
  - claim: 2P-ADMM ends with the lowest loss
    metric: objective
    rule: {lowest: 2p-admm}
    methods: *baselines
    over: every
    main: On the fused lasso, 2P-ADMM eventually beats three ADMMs
  - claim: 2P-ADMM ends with a lower loss than TLIADMM and LADMM
    metric: objective
    rule: {lowest: 2p-admm}
    methods: [tliadmm, ladmm]
    over: every
    not_counted: it is a part of the claim before it
  - claim: alpha = 1e8 does as well as alpha = 1000
    metric: objective
    rule: {same: [2p-admm, 2p-admm alpha 1e8], relative: 0.01}
    over: every
  - claim: 2P-ADMM ends with a lower loss than the tuned baselines
    metric: objective
    rule: {lowest: 2p-admm}
    methods: ["control: tuned lspadmm", "control: tuned tliadmm", "control: tuned ladmm"]
    not_counted: it is our control
explanations:
  - main: On the fused lasso, 2P-ADMM eventually beats three ADMMs
    while: {as_printed: inconclusive, scale: standard}
    text: >
      The paper does not give LSPADMM's penalty, and the order turns on it: on a8a.t its loss is 0.160 with beta = 1
      and 0.2375 with beta = 25, to 2P-ADMM's 0.2370. 2P-ADMM beats our LADMM, and ends about 0.001 or less behind
      our TLIADMM.
