format: 1
paper: lu2026
authors: Lu and Wang (2026)
paper_title: A symmetric alternating direction method of multipliers with two different relaxation factors for solving non-separable nonconvex minimization problems
artifact: lemma-5
title: Descent and convergence on the stated domain, and on our own
about: >
  Step (24) of the proof divides an inequality by alpha + s, which the stated domain makes negative. The
  descent test uses eta = min(eta_x, eta_y) where that is positive, and plain descent elsewhere. The
  first step is not tested.
problem: coupled-regression
reference: none
traces: false
methods:
  - {method: two-factor-admm, params: {s: 1, x_step: exact}}
stop: {rule: kkt, tol: 1e-6, max_iterations: 5000}
diagnostics: true
seeds: 5
standard: {seeds: 10}
full: {seeds: 10}
readings:
  printed:
    params: {beta: 1.01 * (L_g + L_h)}
    grid: {alpha: [-1.5, -1.1, -1.05, -1.01]}
  proposed:
    params: {beta: 15 * (L_g + L_h)}
    grid: {alpha: [-0.5, 0, 0.5, 0.8]}
cases:
  - {name: coupled regression}
table: [iterations, descent_steps, descent_violations, envelope]
changes:
  - assumption: >-
      our copy of the paper lost its minus signs, so the stated domain, alpha < -s < 0 with
      s beta > L_g + L_h, is our reading of it
    readings: [printed]
    brief: our reading of a damaged copy
  - proposition: >-
      the domain -s < alpha < s with a large s beta is disjoint from the stated one, and its eta has a term
      that the paper lacks
    readings: [proposed]
figures:
  - {kind: sweep, x: alpha, y: [descent_violations], by_case: true}
claims:
  - claim: every step lowers the Lagrangian by eta times its squared length
    metric: descent_violations
    rule: {at_most: 0}
    assumes: bounded
    main: &descent While the iterates are bounded, every step lowers the Lagrangian (Lemma 5)
  - claim: the iterates stay bounded where f is bounded below and g is coercive
    metric: diverged
    rule: {at_most: 0}
    main: &bounded The iterates stay bounded (Lemma 10)
  - claim: the iterates converge to a critical point
    metric: converged
    rule: {at_least: 1}
    assumes: bounded
    main: &limit Bounded iterates converge to a critical point (Theorem 9)
  # The objective is piecewise quadratic, so its KL exponent is 1/2.
  - claim: the convergence is R-linear
    metric: envelope
    rule: {at_least: 0.5}
    assumes: bounded
    main: &rate With a KL exponent of 1/2, the rate is linear (Theorem 11)
untested:
  Theorem 11, the finite and sublinear rates: they need a KL exponent of 0 or above 1/2, and none of our problems is known to have one
explanations:
  - main: *descent
    while: {as_printed: not compared}
    text: >
      The lemma assumes bounded iterates, and on the domain as we read it every run diverges, so no run tests it. On
      a domain of our own, -s < alpha < s with a large penalty, the descent holds at every step.
  - main: *bounded
    while: {as_printed: not reproduced}
    text: >
      Our copy of the paper has lost its minus signs, so we had to infer the domain, alpha < -s < 0, from the proof.
      Every run there diverges; if the paper prints another domain, this says nothing against it.
  - main: *limit
    while: {as_printed: not compared}
    text: >
      The theorem assumes bounded iterates, which no run has on the domain as we read it. On our own domain every
      run converges.
  - main: *rate
    while: {as_printed: not compared}
    text: >
      The theorem assumes that the iterates converge, which no run does on the domain as we read it. On our own
      domain the rate is linear.
