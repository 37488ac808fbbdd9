format: 1
paper: boyd2011
artifact: section-11.1.2
title: The regularisation path, with and without warm starts
about: >
  The weight rises in 100 steps from 0.01 to 0.95 of the one above which the solution is 0, on the paper's own instance.
  The totals 428 and 2166 are recalled: we have not seen this section in a copy of the paper.
plugins: [problems/split-lasso.yaml]
problem: split-lasso
set: {m: 1500, n: 5000, nonzeros: 100, noise: sqrt(0.001), matlab4_stream: true}
methods: [{method: admm, params: {beta: 1}}]
# With the penalty 1, this is the rule of section 3.3.1 with eps_rel = 1e-2 and eps_abs = 1e-4.
stop: {rule: residuals, tol: 0.01, max_iterations: 1000}
expected_iterations: 20
grid: {sigma_fraction: "log:0.01:0.95:100"}
seeds: 1
reference: none
traces: false
cases:
  - {name: warm, warm_start: true}
  - {name: cold, solutions: false}
changes:
  - assumption: the published totals, and the range of the weights, are recalled and were not seen in a copy
    brief: totals that we recall
table: [iterations]
figures:
  - {kind: sweep, x: sigma_fraction, y: iterations, by_case: true}
  - {kind: path, x: sigma_fraction}
claims:
  - claim: total iterations (recalled)
    metric: iterations
    sum: true
    rule: {absolute: 0.5}
    main: The path takes 428 iterations with warm starts and 2166 without (recalled)
    published:
      warm: {admm: 428}
      cold: {admm: 2166}
explanations:
  - main: The path takes 428 iterations with warm starts and 2166 without (recalled)
    while: {as_printed: reproduced}
    text: >
      On the paper's own instance both totals come out exactly, so warm starts save about four fifths of the iterations.
      We recall the two numbers, and have not seen them in a copy of the paper.
