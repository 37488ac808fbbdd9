format: 1
paper: tu2020
artifact: table-2
title: l1-l2 least squares with lambda = 1e-3
about: >
  The published numbers average 10 instances. Where every seed gives the same count there is no
  spread, so 2% is allowed too. The control is the hybrid method with r = 0. The paper's beta = 0.5
  lies outside its own theorem.
problem: l1-l2
set: {lambda: 0.001}
stop: {rule: mixed_change, tol: 1e-5, max_iterations: 6000}
expected_iterations: 3200
reference: none
traces: false
seeds: 10
readings:
  printed:
    methods:
      - {method: dpga, params: {gamma: 0.49 / norm_A^2, mu: 40}}
      - {method: pdcae, params: {restart_every: 200, adaptive_restart: true}}
      - {method: badmm-dc, params: {beta: 0.5, t: 1.01 * beta * norm_A^2}}
      - method: hybrid-badmm
        params: {beta: 0.5, t: 1.01 * beta * norm_A^2, r: 30, restart_every: 200, adaptive_restart: true}
      - label: "control: hybrid, r 0"
        method: hybrid-badmm
        params: {beta: 0.5, t: 1.01 * beta * norm_A^2, r: 0, restart_every: 200, adaptive_restart: true}
  fitted:
    methods:
      - {method: dpga, params: {gamma: 1.9 / norm_A^2, mu: 40}}
cases:
  - {name: 720 x 2560, set: {m: 720, n: 2560, s: 80}, quick: {seeds_for: {dpga: 3, badmm-dc: 3, "control: hybrid, r 0": 1}}}
  - {name: 1440 x 5120, set: {m: 1440, n: 5120, s: 160}, quick: {skip: true}, standard: {seeds_for: {dpga: 3, badmm-dc: 3}}}
  - name: 2160 x 7680
    set: {m: 2160, n: 7680, s: 240}
    quick: {skip: true}
    standard: &few {seeds: 3, seeds_for: {dpga: 1, "control: hybrid, r 0": 0}}
  - {name: 2880 x 10240, set: {m: 2880, n: 10240, s: 320}, quick: {skip: true}, standard: *few}
  - {name: 3600 x 12800, set: {m: 3600, n: 12800, s: 400}, quick: {skip: true}, standard: *few}
  - {name: 4320 x 15360, set: {m: 4320, n: 15360, s: 480}, quick: {skip: true}, standard: *few}
  - {name: 5040 x 17920, set: {m: 5040, n: 17920, s: 560}, quick: {skip: true}, standard: *few}
  - {name: 5760 x 20480, set: {m: 5760, n: 20480, s: 640}, quick: {skip: true}, standard: *few}
  - {name: 6480 x 23040, set: {m: 6480, n: 23040, s: 720}, quick: {skip: true}, standard: *few}
  - {name: 7200 x 25600, set: {m: 7200, n: 25600, s: 800}, quick: {skip: true}, standard: *few}
table: [iterations, seconds, objective]
changes:
  - assumption: the momentum restarts every 200 steps and adaptively; the paper only cites a rule
    methods: [pdcae, hybrid-badmm]
    brief: our rule for restarts
  - fit: DPGA's step is 1.9 / L, chosen to match the table, in place of the printed 0.49 / L
    readings: [fitted]
    brief: our fitted step for DPGA
figures: []
tables:
  - name: table-2
    caption: "Table 2: l1-l2 least squares with λ = 1 × 10⁻³"
    centre: mean
    columns:
      - group: Problem size
        columns:
          - {head: n}
          - {head: m}
          - {head: s}
          - {head: t(λmax), method: hybrid-badmm, metric: norm_seconds, format: "%.1f"}
      - group: DPGA
        method: dpga
        columns: &three
          - {head: iter., metric: iterations, format: "%.0f", capped: Max}
          - {head: cpu, metric: seconds, format: "%.1f"}
          - {head: obj., metric: objective, format: "%.4e"}
      - {group: pDCAₑ, method: pdcae, columns: *three}
      - {group: BADMM-DC, method: badmm-dc, columns: *three}
      - {group: Algorithm 1, method: hybrid-badmm, columns: *three}
    rows:
      - {text: [2560, 720, 80], case: 720 x 2560}
      - {text: [5120, 1440, 160], case: 1440 x 5120}
      - {text: [7680, 2160, 240], case: 2160 x 7680}
      - {text: [10240, 2880, 320], case: 2880 x 10240}
      - {text: [12800, 3600, 400], case: 3600 x 12800}
      - {text: [15360, 4320, 480], case: 4320 x 15360}
      - {text: [17920, 5040, 560], case: 5040 x 17920}
      - {text: [20480, 5760, 640], case: 5760 x 20480}
      - {text: [23040, 6480, 720], case: 6480 x 23040}
      - {text: [25600, 7200, 800], case: 7200 x 25600}
claims:
  - metric: iterations
    rule: {spread: 0.95, mean_of: 10, relative: 0.02}
    main: &values The counts and objectives of Tables 2 and 3
    published: &iterations
      720 x 2560: {dpga: 5339, pdcae: 599, badmm-dc: 5150, hybrid-badmm: 466}
      1440 x 5120: {dpga: 5291, pdcae: 601, badmm-dc: 5121, hybrid-badmm: 479}
      2160 x 7680: {dpga: 5333, pdcae: 601, badmm-dc: 5145, hybrid-badmm: 464}
      2880 x 10240: {dpga: 5368, pdcae: 601, badmm-dc: 5176, hybrid-badmm: 466}
      3600 x 12800: {dpga: 5441, pdcae: 601, badmm-dc: 5249, hybrid-badmm: 469}
      4320 x 15360: {dpga: 5485, pdcae: 601, badmm-dc: 5292, hybrid-badmm: 470}
      5040 x 17920: {dpga: 5432, pdcae: 601, badmm-dc: 5238, hybrid-badmm: 469}
      5760 x 20480: {dpga: 5451, pdcae: 601, badmm-dc: 5257, hybrid-badmm: 466}
      6480 x 23040: {dpga: 5557, pdcae: 601, badmm-dc: 5358, hybrid-badmm: 469}
      7200 x 25600: {dpga: 5498, pdcae: 601, badmm-dc: 5303, hybrid-badmm: 472}
  - metric: objective
    rule: {spread: 0.95, mean_of: 10, relative: 0.02}
    main: *values
    published: &objective
      720 x 2560: {dpga: 5.9167e-02, pdcae: 5.9153e-02, badmm-dc: 5.9166e-02, hybrid-badmm: 5.9153e-02}
      1440 x 5120: {dpga: 1.2419e-01, pdcae: 1.2416e-01, badmm-dc: 1.2418e-01, hybrid-badmm: 1.2415e-01}
      2160 x 7680: {dpga: 1.8850e-01, pdcae: 1.8846e-01, badmm-dc: 1.8850e-01, hybrid-badmm: 1.8846e-01}
      2880 x 10240: {dpga: 2.5149e-01, pdcae: 2.5144e-01, badmm-dc: 2.5149e-01, hybrid-badmm: 2.5144e-01}
      3600 x 12800: {dpga: 3.1568e-01, pdcae: 3.1562e-01, badmm-dc: 3.1568e-01, hybrid-badmm: 3.1561e-01}
      4320 x 15360: {dpga: 3.8212e-01, pdcae: 3.8204e-01, badmm-dc: 3.8212e-01, hybrid-badmm: 3.8204e-01}
      5040 x 17920: {dpga: 4.4877e-01, pdcae: 4.4867e-01, badmm-dc: 4.4876e-01, hybrid-badmm: 4.4867e-01}
      5760 x 20480: {dpga: 5.1179e-01, pdcae: 5.1169e-01, badmm-dc: 5.1178e-01, hybrid-badmm: 5.1168e-01}
      6480 x 23040: {dpga: 5.8116e-01, pdcae: 5.8104e-01, badmm-dc: 5.8115e-01, hybrid-badmm: 5.8104e-01}
      7200 x 25600: {dpga: 6.4690e-01, pdcae: 6.4677e-01, badmm-dc: 6.4689e-01, hybrid-badmm: 6.4676e-01}
  - metric: seconds
    published: &seconds
      720 x 2560: {dpga: 6.3, pdcae: 0.7, badmm-dc: 6.1, hybrid-badmm: 0.6}
      1440 x 5120: {dpga: 31.7, pdcae: 3.7, badmm-dc: 30.6, hybrid-badmm: 2.9}
      2160 x 7680: {dpga: 68.9, pdcae: 7.8, badmm-dc: 66.8, hybrid-badmm: 6.1}
      2880 x 10240: {dpga: 123.6, pdcae: 13.9, badmm-dc: 119.2, hybrid-badmm: 13.8}
      3600 x 12800: {dpga: 195.9, pdcae: 21.4, badmm-dc: 185.7, hybrid-badmm: 16.7}
      4320 x 15360: {dpga: 273.3, pdcae: 33.2, badmm-dc: 270.2, hybrid-badmm: 23.6}
      5040 x 17920: {dpga: 371.6, pdcae: 41.3, badmm-dc: 360.9, hybrid-badmm: 32.0}
      5760 x 20480: {dpga: 495.5, pdcae: 54.3, badmm-dc: 463.3, hybrid-badmm: 40.8}
      6480 x 23040: {dpga: 619.6, pdcae: 69.4, badmm-dc: 621.5, hybrid-badmm: 52.1}
      7200 x 25600: {dpga: 788.0, pdcae: 98.4, badmm-dc: 749.9, hybrid-badmm: 66.0}
  - claim: seconds for lambda_max, in the run
    metric: norm_seconds
    published: &norm
      720 x 2560: {hybrid-badmm: 0.1}
      1440 x 5120: {hybrid-badmm: 0.6}
      2160 x 7680: {hybrid-badmm: 0.8}
      2880 x 10240: {hybrid-badmm: 1.4}
      3600 x 12800: {hybrid-badmm: 2.5}
      4320 x 15360: {hybrid-badmm: 4.1}
      5040 x 17920: {hybrid-badmm: 6.3}
      5760 x 20480: {hybrid-badmm: 8.7}
      6480 x 23040: {hybrid-badmm: 11.5}
      7200 x 25600: {hybrid-badmm: 15.7}
  - {claim: seconds for lambda_max, metric: norm_seconds, rule: {trend: cases}, published: *norm}
  - metric: iterations
    rule: {ratio_to: hybrid-badmm, spread: 0.95, mean_of: 10, relative: 0.02}
    published: *iterations
    main: &wins On l1-l2 least squares the hybrid needs the fewest iterations, by the published margins
  # Five printed digits leave a ratio uncertain by 1e-4.
  - {metric: objective, rule: {ratio_to: hybrid-badmm, spread: 0.95, mean_of: 10, relative: 1e-4}, published: *objective}
  - {metric: objective, rule: {trend: cases}, methods: [hybrid-badmm], published: *objective}
  - {metric: seconds, rule: {ratio_to: hybrid-badmm, factor: 1.4, rounded: 0.1, mean_of: 10}, published: *seconds}
  - claim: the hybrid needs the fewest iterations
    metric: iterations
    rule: {lowest: hybrid-badmm}
    methods: &baselines [dpga, pdcae, badmm-dc]
    over: every
    main: *wins
  - {claim: the hybrid is the fastest, metric: seconds, rule: {lowest: hybrid-badmm}, methods: *baselines, over: every}
