# Where does sparse recovery succeed? A phase-transition diagram for l1, and one for l1 - l2.
#   splitbench run phase-transition.yaml --out out
format: 1
title: Sparse recovery by l1 and by l1 - l2
plugins: [recovery/l1.yaml, recovery/l1-l2.yaml]
methods: [admm]
set: {n: 64}
grid: {m: "8:4:40", k: "2:2:18"}
seeds: 10
stop: {tol: 1e-5, max_iterations: 3000}
reference: none
traces: false
cases:
  - {name: l1, problem: recovery-l1}
  - {name: l1 - l2, problem: recovery-l1-l2}
measures:
  success: rel_err < 0.01
table: [success, iterations]
figures:
  - {kind: map, x: m, y: k, metric: success}
tables:
  - {name: success, down: k, across: m, metric: success, spread: none}
