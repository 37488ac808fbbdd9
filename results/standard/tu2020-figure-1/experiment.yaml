format: 1
artifact: figure-1
title: The restored cameraman
about: The paper's "alpha = 0.1" for this figure is read as rho.
paper: tu2020
problem: tv-deblur
stop: {rule: relative_change, tol: 1e-3, max_iterations: 1000}
expected_iterations: 100
reference: none
methods:
  - {method: dpga, params: {gamma: 1 / 8, mu: 1 / 800}}
  - {method: pdcae, params: {lipschitz: 1, restart_every: 0, adaptive_restart: false}}
  - {method: badmm-dc, params: {beta: 1, r1: beta, r2: beta}}
  - {method: hybrid-badmm, params: {beta: 1, r1: beta, r2: beta, r: 500, restart_every: 0}}
readings:
  printed:
    set: {rho: 0.1}
    for: {dpga: {gamma: 1 / 80, mu: 1 / 80}}
  corrected:
    reason: DPGA's steps of 1/80 act on the objective divided by rho, which its printed y-step lacks
    set: {rho: 0.1}
  fitted:
    reason: the misfit weighs 1000 times the penalty, and pDCAe has step 1/8 and restarts at 50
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
figures:
  - {kind: pictures}
  - {kind: curves, y: [snr, criterion]}
claims:
  - metric: snr_degraded
    rule: {absolute: 0.1}
    claim: SNR of the degraded image, in the run
    readings: [printed]
    published:
      cameraman: {hybrid-badmm: 17.37}
  - metric: snr
    rule: {absolute: 0.1}
    published:
      cameraman: {dpga: 18.73, pdcae: 22.02, badmm-dc: 28.46, hybrid-badmm: 29.51}
