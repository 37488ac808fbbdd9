format: 1
paper: tu2020
authors: Tu, Zhang, Gao and Feng (2020)
paper_title: A hybrid Bregman alternating direction method of multipliers for the linearly constrained difference-of-convex problems
artifact: table-1
title: Total-variation deblurring of four images
about: >
  The control is the hybrid method with a plain subgradient for the concave part (r = 0). The noise
  is unknown, so an SNR may be off by 0.1 dB, and a count by 10%.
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
  - label: "control: hybrid, r 0"
    method: hybrid-badmm
    params: {beta: 1, r1: beta, r2: beta, r: 0, alpha_max: 1}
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
      "control: hybrid, r 0": {beta: 0.001}
traces: false
full: {seeds: 10}
cases:
  - name: cameraman
    data: {original: "dataset:images/cameraman.png"}
    stand_in: {picture: camera}
  - name: lena
    data: {original: "dataset:images/lena512.bmp"}
    stand_in: {picture: chelsea}
    quick: &no-control {seeds_for: {"control: hybrid, r 0": 0}}
  - name: couple
    data: {original: "dataset:images/couple.png"}
    stand_in: {picture: coffee}
    quick: *no-control
  - name: lighthouse
    data: {original: "dataset:images/lighthouse.png"}
    stand_in: {picture: brick}
    quick: *no-control
table: [iterations, seconds, snr, snr_degraded]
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
figures: []
tables:
  - name: table-1
    caption: "Table 1: total-variation deblurring"
    columns:
      - {head: Original images}
      - {head: SNR-de, method: hybrid-badmm, metric: snr_degraded, format: "%.2f"}
      - group: DPGA
        method: dpga
        columns: &three
          - {head: iter., metric: iterations, format: "%.0f"}
          - {head: cpu, metric: seconds, format: "%.2f"}
          - {head: SNR, metric: snr, format: "%.2f"}
      - {group: pDCAₑ, method: pdcae, columns: *three}
      - {group: BADMM-DC, method: badmm-dc, columns: *three}
      - {group: Algorithm 1, method: hybrid-badmm, columns: *three}
    rows:
      - {text: Cameraman.png, case: cameraman}
      - {text: Lena.png, case: lena}
      - {text: couple.bmp, case: couple}
      - {text: lighthouse.bmp, case: lighthouse}
claims:
  - metric: snr_degraded
    rule: {absolute: 0.1}
    claim: SNR of the degraded image, in the run
    readings: [printed]
    published:
      cameraman: {hybrid-badmm: 17.36}
      lena: {hybrid-badmm: 23.58}
      couple: {hybrid-badmm: 19.79}
      lighthouse: {hybrid-badmm: 16.20}
  - metric: iterations
    rule: {relative: 0.1}
    published: &iterations
      cameraman: {dpga: 43, pdcae: 51, badmm-dc: 16, hybrid-badmm: 16}
      lena: {dpga: 39, pdcae: 40, badmm-dc: 9, hybrid-badmm: 10}
      couple: {dpga: 41, pdcae: 51, badmm-dc: 12, hybrid-badmm: 12}
      lighthouse: {dpga: 44, pdcae: 51, badmm-dc: 16, hybrid-badmm: 16}
  - metric: snr
    rule: {absolute: 0.1}
    main: The restored images have the SNRs of Table 1
    published: &snr
      cameraman: {dpga: 18.73, pdcae: 22.02, badmm-dc: 28.46, hybrid-badmm: 29.51}
      lena: {dpga: 24.91, pdcae: 27.85, badmm-dc: 33.90, hybrid-badmm: 34.47}
      couple: {dpga: 21.33, pdcae: 25.20, badmm-dc: 31.93, hybrid-badmm: 32.48}
      lighthouse: {dpga: 17.72, pdcae: 21.44, badmm-dc: 28.94, hybrid-badmm: 29.35}
  - metric: seconds
    published: &seconds
      cameraman: {dpga: 0.6, pdcae: 0.6, badmm-dc: 0.1, hybrid-badmm: 0.1}
      lena: {dpga: 4.8, pdcae: 4.1, badmm-dc: 0.4, hybrid-badmm: 0.5}
      couple: {dpga: 5.1, pdcae: 5.1, badmm-dc: 0.5, hybrid-badmm: 0.6}
      lighthouse: {dpga: 5.4, pdcae: 5.0, badmm-dc: 0.7, hybrid-badmm: 0.8}
  - {metric: iterations, rule: {ratio_to: hybrid-badmm, relative: 0.1}, published: *iterations}
  - {metric: seconds, rule: {ratio_to: hybrid-badmm, factor: 1.4, rounded: 0.1}, published: *seconds}
  - {metric: snr, rule: {trend: methods}, published: *snr, over: every}
  - claim: the hybrid has a higher SNR than BADMM-DC
    metric: snr
    rule: {highest: hybrid-badmm}
    methods: [badmm-dc]
    over: every
    main: &better The hybrid restores better than BADMM-DC, in almost the same iterations
  # The paper's own counts differ by 10% at most.
  - claim: the hybrid and BADMM-DC take almost the same iterations
    metric: iterations
    rule: {same: [hybrid-badmm, badmm-dc], relative: 0.15}
    over: every
    main: *better
  - claim: the hybrid and BADMM-DC take almost the same time
    metric: seconds
    rule: {same: [hybrid-badmm, badmm-dc], relative: 0.3}
    over: every
explanations:
  - main: The restored images have the SNRs of Table 1
    while: {as_printed: partly, with_our_changes: partly, scale: standard}
    text: >
      With the printed weight, DPGA matches on all four images, but the hybrid restores the cameraman to 19.4 dB and
      not 29.5. With the misfit weighted 100 times more, which is our fit, every SNR comes within 0.8 dB of the
      table, and half of them within our tolerance of 0.1 dB.
  - main: *better
    while: {as_printed: reproduced, with_our_changes: partly, scale: standard}
    text: >
      The hybrid has the higher SNR on all four images, with the printed weight and with our fitted one. The one
      miss is under our fit, where it takes 12 iterations on Lena to BADMM-DC's 9.
