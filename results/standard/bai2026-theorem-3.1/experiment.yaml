format: 1
paper: bai2026
artifact: theorem-3.1
title: The inequality and the limit of Theorem 3.1
about: >
  The theorem needs a lower bound above 0 on tau_k, but tau_k is at most delta0 r^k, so no run meets it.
  All three settings here are what Algorithm 2.1 asks for: 0.9 < r < 1, and theta above the Lipschitz
  constants.
problem: linear-equations
set: {p: 100}
stop: {rule: equ_err, tol: 1e-5, max_iterations: 50000}
params: {alpha: 1000, sigma: 0.5, theta1: 1.5 * norm_AB^2, theta2: theta1}
reference: none
diagnostics: true
seeds: 3
standard: {seeds: 10}
full: {seeds: 10}
methods:
  - {label: as in the tables, method: 2p-admm}
  - {label: r 0.95, method: 2p-admm, params: {r: 0.95}}
  - {label: theta 2, method: 2p-admm, params: {theta1: 2}}
cases:
  - {name: p 100}
changes:
  - assumption: the least tau_k so far stands for its lower bound, which asks more of (3.3) than the paper does
    metrics: [descent_violations]
    brief: our bound on tau
  - assumption: theta is 1.5 |[A B]|^2, which spans the values of Table 3, since the paper gives no rule
    methods: [as in the tables, r 0.95]
    brief: our choice of theta
table: [iterations, equ_err, descent_steps, descent_violations]
figures:
  - {kind: curves, y: equ_err}
claims:
  - {claim: every step meets inequality (3.3), metric: descent_violations, rule: {at_most: 0}}
  - claim: the constraint's error goes to 0 with the parameters of the tables
    metric: converged
    rule: {at_least: 1}
    methods: [as in the tables]
    main: &limit With the parameters that Algorithm 2.1 allows, the constraint's error goes to 0
  - claim: the constraint's error goes to 0 with r = 0.95
    metric: converged
    rule: {at_least: 1}
    methods: [r 0.95]
    main: *limit
  - claim: the constraint's error goes to 0 with theta = 2
    metric: converged
    rule: {at_least: 1}
    methods: [theta 2]
    main: *limit
untested:
  Theorem 3.2, the least squared step is O(1 / k): its constants are not given, so any finite run fits; it is the sum of (3.3)
  Algorithm 2.2 is a special case: it claims no number; it is Algorithm 2.1 with theta2 = 1 / gamma, as a unit test shows
explanations:
  - main: *limit
    while: {as_printed: partly, scale: standard}
    text: >
      With the parameters of the paper's tables all 10 runs converge, but none does with r = 0.95 or theta = 2,
      which the algorithm also allows. That does not refute Theorem 3.1, because no run can meet its hypothesis that
      tau_k stays above a positive bound.
  - main: *limit
    while: {as_printed: partly}
    text: >
      It does with the parameters of the paper's tables, but not with every choice that the algorithm allows. That
      does not refute Theorem 3.1, because no run can meet its hypothesis that tau_k stays above a positive bound.
