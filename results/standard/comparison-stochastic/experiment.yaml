format: 1
title: Stochastic ADMM on Adult
artifact: stochastic
about: >
  The graph-guided fused lasso, with the logistic loss and with the sigmoid loss. Every method has its defaults, and stops when its
  objective and its constraint are within 1e-4, or after 1000 iterations. An epoch is as many gradients of single rows as there are rows.
  The seeds change only the batches, so the other methods repeat one run. stochastic-admm is scored at its last point,
  while its paper's guarantee is for the mean of all points.
plugins: [problems/graph-logistic.yaml]
methods: [stochastic-admm, svrg-admm, admm, sb-admm, two-factor-admm, 2p-admm, bprsm, hybrid-badmm]
data: {features: "dataset:adult/a9a#features", labels: "dataset:adult/a9a#labels"}
test: {features: "dataset:adult/a9a.t#features", labels: "dataset:adult/a9a.t#labels"}
stand_in: {samples: 2000}
set: {width: 123}
stop: {rule: obj_err, tol: 1e-4, max_iterations: 1000}
expected_iterations: 300
seeds: 5
quick:
  data: {features: "dataset:adult/a2a#features", labels: "dataset:adult/a2a#labels"}
  seeds: 1
  stop: {max_iterations: 400}
  stand_in: {samples: 1000}
  reference: brief
  reduced: a cap of 400 iterations
cases:
  - {name: logistic, problem: graph-logistic}
  - {name: sigmoid, problem: fused-lasso}
table: [epochs, seconds, objective, obj_err, test_loss, test_accuracy]
figures:
  - {kind: curves, name: errors, x: [epochs, seconds], y: obj_err, log_x: true}
  - {kind: curves, name: accuracy, x: epochs, y: test_accuracy, log_x: true, panels: cases}
  - {kind: profile, metric: epochs}
  - {kind: profile, name: time, metric: seconds}
