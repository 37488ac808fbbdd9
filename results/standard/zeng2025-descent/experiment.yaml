format: 1
artifact: lemma-3.1
title: Every step lowers the Lagrangian by delta D(y_old, y)
about: >
  The paper has no experiments. All these runs meet its Assumption A. For the quartic kernel and loss,
  the constants are those of the range that the iterates cover. The first step is not tested, since the
  proof needs lambda = g'(y) before it.
paper: zeng2025
authors: Zeng and Zhao (2025)
paper_title: A symmetric Bregman alternating direction method of multipliers for separable nonconvex minimization problem
stop: {iterations: 60}
params: {x_step: exact}
diagnostics: true
reference: none
traces: false
seeds: 5
standard: {seeds: 10}
full: {seeds: 10}
cases:
  - name: sqrt kernel, squared loss
    problem: coupled-regression
    set: {mu: 0}
    methods: [{method: sb-admm, params: {kernel: sqrt, c: 0.2, beta: 12}}]
    grid: {alpha: [-0.15, -0.1, 0, 0.1, 0.3]}
  - name: quartic kernel, quartic loss
    problem: quartic-regression
    methods: [{method: sb-admm, params: {kernel: quartic, c: 0.02, beta: 200}}]
    grid: {alpha: [-0.1, 0, 0.1]}
table: [descent_steps, descent_violations, objective]
figures:
  - {kind: sweep, x: alpha, y: [objective, descent_violations], by_case: true}
claims:
  - claim: no step falls short of the promised decrease
    metric: descent_violations
    rule: {at_most: 0}
    over: every
    main: Every step lowers the Lagrangian (Lemma 3.1)
explanations:
  - main: Every step lowers the Lagrangian (Lemma 3.1)
    while: {as_printed: reproduced}
    text: >
      The promised decrease holds at every step that we tested, with both kernels. The paper has no experiments, so
      the problems are ours.
