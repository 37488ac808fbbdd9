format: 1
paper: tu2020
artifact: figure-1
title: The restored cameraman
problem: tv-deblur
stop: {rule: relative_change, tol: 1e-3, max_iterations: 1000}
expected_iterations: 100
quick: {stand_in: {size: 128}, expected_iterations: 60}
reference: none
methods:
  - {method: dpga, params: {gamma: 1 / 8, mu: 1 / 800}}
  - {method: pdcae, params: {lipschitz: 1, restart_every: 0, adaptive_restart: false}}
  - {method: badmm-dc, params: {beta: 1, r1: beta, r2: beta}}
  - {method: hybrid-badmm, params: {beta: 1, r1: beta, r2: beta, r: 500, alpha_max: 1}}
readings:
  printed:
    set: {rho: 0.1}
  fitted:
    set: {rho: 0.001}
    for:
      dpga: {mu: 1.25e-7}
      pdcae: {lipschitz: 8, restart_every: 50}
      badmm-dc: {beta: 0.001}
      hybrid-badmm: {beta: 0.001, r: 5e5}
cases:
  - name: cameraman
    data: {original: "dataset:images/cameraman.png"}
    stand_in: {picture: camera}
table: [iterations, snr]
changes:
  - assumption: pixels run from 0 to 255, the blur is periodic, and 0.1 is the noise's deviation
    brief: our scale of pixels and noise
  - assumption: the inner solver takes 10 steps
    methods: [dpga, pdcae]
    brief: our count of inner steps
  - assumption: >-
      the paper gives DPGA the steps 1 / (8 mu) with mu = 10, which is 1 / rho; we read them as steps on the
      objective divided by rho, so the step on the objective itself is 1/8
    methods: [dpga]
    brief: our reading of DPGA's steps
  - correction: DPGA's y-step has the factor rho, which the print lacks
    methods: [dpga]
    brief: our correction of DPGA's y-step
  - fit: the misfit weighs 1000 times the penalty
    readings: [fitted]
    brief: our fitted weight
  - fit: pDCAe has the step 1/8, and restarts at 50
    readings: [fitted]
    methods: [pdcae]
    brief: our fitted steps for pDCAe
  - correction: the paper's "alpha = 0.1" for this figure is read as rho
styles:
  dpga: {name: DPGA}
  pdcae: {name: pDCAₑ}
  badmm-dc: {name: BADMM-DC}
  hybrid-badmm: {name: Algorithm 1}
figures:
  - {kind: pictures, name: figure-1-printed, reading: printed, columns: 3}
  - {kind: pictures, name: figure-1-fitted, reading: fitted, columns: 3}
claims:
  - metric: snr_degraded
    rule: {absolute: 0.1}
    claim: SNR of the degraded image, in the run
    readings: [printed]
    not_counted: it repeats the first row of Table 1
    published:
      cameraman: {hybrid-badmm: 17.37}
  - metric: snr
    rule: {absolute: 0.1}
    not_counted: it repeats the first row of Table 1
    published:
      cameraman: {dpga: 18.73, pdcae: 22.02, badmm-dc: 28.46, hybrid-badmm: 29.51}
