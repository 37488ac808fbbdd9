format: 1
paper: boyd2011
authors: Boyd, Parikh, Chu, Peleato and Eckstein (2011)
paper_title: Distributed optimization and statistical learning via the alternating direction method of multipliers
artifact: section-11.1.1
title: ADMM on a small dense lasso
about: >
  The lasso is split as x = z, and its weight is a tenth of the one above which the solution is 0.
  The instance is the paper's own, drawn with the random numbers that the authors' script gets from MATLAB.
plugins: [problems/split-lasso.yaml]
problem: split-lasso
set: {m: 1500, n: 5000, nonzeros: 100, noise: sqrt(0.001), matlab4_stream: true}
methods: [{method: admm, params: {beta: 1}}]
# With the penalty 1, this is the rule of section 3.3.1 with eps_rel = 1e-2 and eps_abs = 1e-4.
stop: {rule: residuals, tol: 0.01, max_iterations: 1000}
expected_iterations: 20
seeds: 1
reference: none
cases:
  - {name: by the paper's rule, reference: auto}
  - {name: to the optimum, stop: {rule: kkt, tol: 1e-8}, traces: false}
table: [iterations, objective, obj_err]
figures:
  - {kind: curves, cases: [by the paper's rule], y: [equ_err, criterion, obj_err]}
# Each tolerance is half of the last printed place.
claims:
  - metric: iterations
    rule: {absolute: 0.5}
    main: ADMM meets its stopping rule after 15 iterations
    published:
      by the paper's rule: {admm: 15}
  - claim: the optimum
    metric: objective
    rule: {absolute: 0.00005}
    main: The optimum is 17.4547
    published:
      to the optimum: {admm: 17.4547}
  - {claim: the residual in iteration 1, metric: equ_err, rule: {at: 1, absolute: 0.00005}, published: {by the paper's rule: {admm: 3.7048}}, main: &trace The iterates are those that the authors' script prints}
  - {claim: the residual in iteration 2, metric: equ_err, rule: {at: 2, absolute: 0.00005}, published: {by the paper's rule: {admm: 2.2654}}, main: *trace}
  - {claim: the residual in iteration 3, metric: equ_err, rule: {at: 3, absolute: 0.00005}, published: {by the paper's rule: {admm: 1.0958}}, main: *trace}
  - {claim: the residual in iteration 4, metric: equ_err, rule: {at: 4, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.8050}}, main: *trace}
  - {claim: the residual in iteration 5, metric: equ_err, rule: {at: 5, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.8619}}, main: *trace}
  - {claim: the residual in iteration 6, metric: equ_err, rule: {at: 6, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.8078}}, main: *trace}
  - {claim: the residual in iteration 7, metric: equ_err, rule: {at: 7, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.6611}}, main: *trace}
  - {claim: the residual in iteration 8, metric: equ_err, rule: {at: 8, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.4906}}, main: *trace}
  - {claim: the residual in iteration 9, metric: equ_err, rule: {at: 9, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.3379}}, main: *trace}
  - {claim: the residual in iteration 10, metric: equ_err, rule: {at: 10, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.2255}}, main: *trace}
  - {claim: the residual in iteration 11, metric: equ_err, rule: {at: 11, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.1585}}, main: *trace}
  - {claim: the residual in iteration 12, metric: equ_err, rule: {at: 12, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.1212}}, main: *trace}
  - {claim: the residual in iteration 13, metric: equ_err, rule: {at: 13, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.0979}}, main: *trace}
  - {claim: the residual in iteration 14, metric: equ_err, rule: {at: 14, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.0799}}, main: *trace}
  - {claim: the residual in iteration 15, metric: equ_err, rule: {at: 15, absolute: 0.00005}, published: {by the paper's rule: {admm: 0.0650}}, main: *trace}
  - {claim: the objective in iteration 1, metric: objective, rule: {at: 1, absolute: 0.005}, published: {by the paper's rule: {admm: 3.35}}, main: *trace}
  - {claim: the objective in iteration 2, metric: objective, rule: {at: 2, absolute: 0.005}, published: {by the paper's rule: {admm: 10.13}}, main: *trace}
  - {claim: the objective in iteration 3, metric: objective, rule: {at: 3, absolute: 0.005}, published: {by the paper's rule: {admm: 15.14}}, main: *trace}
  - {claim: the objective in iteration 4, metric: objective, rule: {at: 4, absolute: 0.005}, published: {by the paper's rule: {admm: 17.68}}, main: *trace}
  - {claim: the objective in iteration 5, metric: objective, rule: {at: 5, absolute: 0.005}, published: {by the paper's rule: {admm: 18.69}}, main: *trace}
  - {claim: the objective in iteration 6, metric: objective, rule: {at: 6, absolute: 0.005}, published: {by the paper's rule: {admm: 18.92}}, main: *trace}
  - {claim: the objective in iteration 7, metric: objective, rule: {at: 7, absolute: 0.005}, published: {by the paper's rule: {admm: 18.80}}, main: *trace}
  - {claim: the objective in iteration 8, metric: objective, rule: {at: 8, absolute: 0.005}, published: {by the paper's rule: {admm: 18.49}}, main: *trace}
  - {claim: the objective in iteration 9, metric: objective, rule: {at: 9, absolute: 0.005}, published: {by the paper's rule: {admm: 18.12}}, main: *trace}
  - {claim: the objective in iteration 10, metric: objective, rule: {at: 10, absolute: 0.005}, published: {by the paper's rule: {admm: 17.78}}, main: *trace}
  - {claim: the objective in iteration 11, metric: objective, rule: {at: 11, absolute: 0.005}, published: {by the paper's rule: {admm: 17.51}}, main: *trace}
  - {claim: the objective in iteration 12, metric: objective, rule: {at: 12, absolute: 0.005}, published: {by the paper's rule: {admm: 17.35}}, main: *trace}
  - {claim: the objective in iteration 13, metric: objective, rule: {at: 13, absolute: 0.005}, published: {by the paper's rule: {admm: 17.27}}, main: *trace}
  - {claim: the objective in iteration 14, metric: objective, rule: {at: 14, absolute: 0.005}, published: {by the paper's rule: {admm: 17.25}}, main: *trace}
  - {claim: the objective in iteration 15, metric: objective, rule: {at: 15, absolute: 0.005}, published: {by the paper's rule: {admm: 17.27}}, main: *trace}
explanations:
  - main: ADMM meets its stopping rule after 15 iterations
    while: {as_printed: reproduced}
    text: >
      On the paper's own instance it takes exactly 15, with the paper's splitting x = z and exact steps.
  - main: The optimum is 17.4547
    while: {as_printed: reproduced}
    text: >
      Our optimum on the paper's own instance agrees in every printed digit.
  - main: *trace
    while: {as_printed: reproduced}
    text: >
      In each of the 15 iterations, the residual |x - z| and the objective agree in every printed digit.
