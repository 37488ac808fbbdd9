format: 1
artifact: figure-4
title: Opt_err of robust PCA, by iteration and by time
about: >
  The paper's model is unbounded below, so it has no optimum, and a run that goes on long enough
  diverges. The subject is not stated; this is the first.
paper: bai2026
problem: rpca
data: {C: "dataset:yale-b/yaleB01"}
stand_in: {height: 24, width: 21}
set: {model: l1-minus-squared, start_rank: 2}
stop: {rule: opt_err, max_iterations: 10000}
reference: none
methods:
  - &two-p {method: 2p-admm, params: {alpha: 1000, sigma: 0.5, theta1: 2, theta2: 2}}
  - {label: 2p-admm alpha 1e8, method: 2p-admm, params: {alpha: 1e8, sigma: 0.5, theta1: 2, theta2: 2}}
  - {method: admm, params: {beta: typical_beta}}
  - pl-admm
  - ipadmm
  - tiadmm
readings:
  printed:
    reason: pixels as the files hold them, 0 to 255, since no scaling is stated; 2P-ADMM alone is run
    set: {white: 255}
    methods: [*two-p]
  corrected:
    reason: pixels are divided by 255, as MATLAB's im2double does
cases:
  - name: eps 1e-4
    stop: {tol: 1e-4}
    expected_iterations: 2000
    printed: {quick: {skip: true}}
    quick: {set: {stride: 4}, reduced: every fourth row and column of pixels}
  - name: eps 1e-5
    stop: {tol: 1e-5}
    expected_iterations: 8000
    quick: {skip: true}
    standard:
      printed: {skip: true}
      seeds_for: {2p-admm alpha 1e8: 0, pl-admm: 0, ipadmm: 0, tiadmm: 0}
table: [iterations, seconds, criterion]
figures:
  - {kind: curves, y: criterion}
  - {kind: curves, x: seconds, y: criterion}
claims:
  - claim: 2P-ADMM reaches the tolerance
    metric: converged
    rule: {at_least: 1}
    methods: [2p-admm]
  - claim: alpha = 1e8 does as well as alpha = 1000
    metric: iterations
    rule: {same: [2p-admm, 2p-admm alpha 1e8], relative: 0.01}
