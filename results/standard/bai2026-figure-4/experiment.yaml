format: 1
paper: bai2026
artifact: figure-4
title: Opt_err of robust PCA, by iteration and by time
about: >
  The paper's model is unbounded below, so it has no optimum, and a run that goes on long enough
  diverges. It names no subject; these are the first three. These are Table 4's runs, with pixels from 0 to 1.
problem: rpca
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
cases:
  - name: yaleB01, eps 1e-4
    data: &first {C: "dataset:yale-b/yaleB01"}
    <<: &loose {stop: {tol: 1e-4}, expected_iterations: 1300, quick: {skip: true}}
    quick: {set: {stride: 8}, stop: {max_iterations: 1500}, reduced: "every eighth row and column of pixels, and a cap of 1500"}
  - name: yaleB01, eps 1e-5
    data: *first
    <<: &tight {stop: {tol: 1e-5}, expected_iterations: 6000, quick: {skip: true}}
  - {name: "yaleB02, eps 1e-4", data: &second {C: "dataset:yale-b/yaleB02"}, <<: *loose}
  - {name: "yaleB02, eps 1e-5", data: *second, <<: *tight}
  - {name: "yaleB03, eps 1e-4", data: &third {C: "dataset:yale-b/yaleB03"}, <<: *loose}
  - {name: "yaleB03, eps 1e-5", data: *third, <<: *tight}
styles:
  2p-admm: {name: 2P-ADMM (α = 10³)}
  2p-admm alpha 1e8: {name: 2P-ADMM (α = 10⁸)}
  admm: {name: ADMM}
  pl-admm: {name: PL-ADMM}
  ipadmm: {name: IPADMM}
  tiadmm: {name: TIADMM}
table: [iterations, seconds, criterion]
figures:
  - &panels
    kind: curves
    name: figure-4-yaleb01
    cases: ["yaleB01, eps 1e-4", "yaleB01, eps 1e-5"]
    x: [iteration, seconds]
    y: criterion
    x_label: [Iteration, CPU time (s)]
    y_label: Opt_err
    panels: cases
    log_x: false
  - {<<: *panels, name: figure-4-yaleb02, cases: ["yaleB02, eps 1e-4", "yaleB02, eps 1e-5"]}
  - {<<: *panels, name: figure-4-yaleb03, cases: ["yaleB03, eps 1e-4", "yaleB03, eps 1e-5"]}
