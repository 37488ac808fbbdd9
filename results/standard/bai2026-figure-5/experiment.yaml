format: 1
paper: bai2026
artifact: figure-5
title: The decomposed faces
about: >
  The paper's model is unbounded below, so it has no optimum, and a run that goes on long enough
  diverges. It names no subject; these are the first three. Its pictures are at eps = 1e-5, which the quick scale does not reach.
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
    stop: {tol: 1e-4}
    skip: true
    quick: {skip: false, set: {stride: 8}, stop: {max_iterations: 1500}, reduced: "every eighth row and column of pixels, and a cap of 1500"}
  - name: yaleB01, eps 1e-5
    data: *first
    <<: &tight {stop: {tol: 1e-5}, expected_iterations: 6000, quick: {skip: true}}
  - {name: "yaleB02, eps 1e-5", data: {C: "dataset:yale-b/yaleB02"}, <<: *tight}
  - {name: "yaleB03, eps 1e-5", data: {C: "dataset:yale-b/yaleB03"}, <<: *tight}
styles:
  2p-admm: {name: 2P-ADMM (α = 10³)}
  2p-admm alpha 1e8: {name: 2P-ADMM (α = 10⁸)}
  admm: {name: ADMM}
  pl-admm: {name: PL-ADMM}
  ipadmm: {name: IPADMM}
  tiadmm: {name: TIADMM}
table: [iterations, rank, objective]
figures:
  - {kind: pictures}
untested:
  the low-rank part fills in the shadows: it is a judgement by eye; the pictures are drawn, and no number is given
