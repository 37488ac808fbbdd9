format: 1
paper: chen2016
authors: Chen, He, Ye and Yuan (2016)
paper_title: The direct extension of ADMM for multi-block convex minimization problems is not necessarily convergent
artifact: counterexample
title: The direct extension of ADMM diverges on three blocks
about: >
  The three blocks are numbers, with the columns (1, 1, 1), (1, 1, 2) and (1, 2, 2), and there is no objective.
  Gaussian back substitution and the proximal Jacobi method have theorems for any number of blocks, and are run beside it.
plugins: [problems/three-columns.yaml]
problem: three-columns
methods: [admm, gbs-admm, jacobi-admm]
stop: {tol: 1e-6, max_iterations: 100000}
reference: 0
cases:
  - {name: penalty 0.01, params: {beta: 0.01}}
  - {name: penalty 1, params: {beta: 1}}
  - {name: penalty 100, params: {beta: 100}}
  - {name: "penalty 1, another start", params: {beta: 1}, set: {start2: -3, start3: 0.5}}
changes:
  - assumption: the runs start at x2 = x3 = 1, or at x2 = -3 and x3 = 0.5, with the multiplier 0
    brief: our starting points
table: [iterations, equ_err]
figures:
  - {kind: curves, cases: [penalty 1], y: equ_err}
claims:
  - claim: The direct extension diverges
    metric: diverged
    rule: {at_least: 1}
    methods: [admm]
    over: every
    main: The direct extension may diverge, whatever the penalty
  - claim: Gaussian back substitution converges
    metric: converged
    rule: {at_least: 1}
    methods: [gbs-admm]
    over: every
    main: With back substitution it converges
explanations:
  - main: The direct extension may diverge, whatever the penalty
    while: {as_printed: reproduced}
    text: >
      On the paper's example it diverges with the penalties 0.01, 1 and 100, and from a second start.
  - main: With back substitution it converges
    while: {as_printed: reproduced}
    text: >
      ADMM with Gaussian back substitution converges on the same example, in all four cases.
