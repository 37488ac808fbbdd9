format: 1
artifact: table-4
title: Robust PCA on Yale B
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
table: [iterations, seconds, rank, criterion, objective]
figures: []
claims:
  - metric: iterations
    rule: {relative: 0.1}
    published:
      eps 1e-4: {2p-admm: 1023, 2p-admm alpha 1e8: 1023, admm: 1296, pl-admm: 1167, ipadmm: 1164, tiadmm: 1261}
      eps 1e-5: {2p-admm: 4535, 2p-admm alpha 1e8: 4535, admm: 5484, pl-admm: 4938, ipadmm: 4907, tiadmm: 5285}
  - metric: rank
    rule: {absolute: 0}
    published:
      eps 1e-4: {2p-admm: 25, 2p-admm alpha 1e8: 25, admm: 23, pl-admm: 23, ipadmm: 24, tiadmm: 23}
      eps 1e-5: {2p-admm: 25, 2p-admm alpha 1e8: 25, admm: 25, pl-admm: 25, ipadmm: 25, tiadmm: 25}
  - metric: criterion
    rule: {factor: 3}
    claim: Opt_err
    published:
      eps 1e-4: {2p-admm: 9.99e-5, 2p-admm alpha 1e8: 9.99e-5, admm: 9.99e-5, pl-admm: 9.99e-5, ipadmm: 9.99e-5, tiadmm: 9.99e-5}
      eps 1e-5: {2p-admm: 9.99e-6, 2p-admm alpha 1e8: 9.99e-6, admm: 9.99e-6, pl-admm: 9.99e-6, ipadmm: 9.99e-6, tiadmm: 9.99e-6}
  - metric: seconds
    readings: [corrected]
    published:
      eps 1e-4: {2p-admm: 36.97, 2p-admm alpha 1e8: 36.67, admm: 43.88, pl-admm: 41.53, ipadmm: 41.91, tiadmm: 48.70}
      eps 1e-5: {2p-admm: 171.80, 2p-admm alpha 1e8: 159.13, admm: 174.40, pl-admm: 173.77, ipadmm: 171.87, tiadmm: 194.50}
  - claim: 2P-ADMM needs the fewest iterations
    metric: iterations
    rule: {lowest: 2p-admm}
    methods: [admm, pl-admm, ipadmm, tiadmm]
    not_compared: the baselines are our reconstructions, with parameters that the paper does not give
