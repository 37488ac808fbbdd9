format: 1
paper: tu2020
artifact: table-3
title: l1-l2 least squares with lambda = 5e-4
about: >
  The published numbers average 10 instances. Where every seed gives the same count there is no
  spread, so 2% is allowed too. The control is the hybrid method with r = 0. The paper's beta = 0.5
  lies outside its own theorem. "Max" in the table is the cap, 6000.
problem: l1-l2
set: {lambda: 0.0005}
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
  - name: table-3
    caption: "Table 3: l1-l2 least squares with λ = 5 × 10⁻⁴"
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
      720 x 2560: {dpga: 5999, pdcae: 901, badmm-dc: 6000, hybrid-badmm: 651}
      1440 x 5120: {dpga: 5999, pdcae: 901, badmm-dc: 6000, hybrid-badmm: 638}
      2160 x 7680: {dpga: 5999, pdcae: 941, badmm-dc: 6000, hybrid-badmm: 679}
      2880 x 10240: {dpga: 5999, pdcae: 941, badmm-dc: 6000, hybrid-badmm: 681}
      3600 x 12800: {dpga: 5999, pdcae: 981, badmm-dc: 6000, hybrid-badmm: 746}
      4320 x 15360: {dpga: 5999, pdcae: 961, badmm-dc: 6000, hybrid-badmm: 645}
      5040 x 17920: {dpga: 5999, pdcae: 1001, badmm-dc: 6000, hybrid-badmm: 726}
      5760 x 20480: {dpga: 5999, pdcae: 981, badmm-dc: 6000, hybrid-badmm: 675}
      6480 x 23040: {dpga: 5999, pdcae: 981, badmm-dc: 6000, hybrid-badmm: 657}
      7200 x 25600: {dpga: 5999, pdcae: 1001, badmm-dc: 6000, hybrid-badmm: 708}
  - metric: objective
    rule: {spread: 0.95, mean_of: 10, relative: 0.02}
    main: *values
    published: &objective
      720 x 2560: {dpga: 3.3580e-02, pdcae: 2.9499e-02, badmm-dc: 3.2920e-02, hybrid-badmm: 2.9497e-02}
      1440 x 5120: {dpga: 6.8352e-02, pdcae: 6.0430e-02, badmm-dc: 6.7152e-02, hybrid-badmm: 6.0425e-02}
      2160 x 7680: {dpga: 1.0568e-01, pdcae: 9.2908e-02, badmm-dc: 1.0386e-01, hybrid-badmm: 9.2902e-02}
      2880 x 10240: {dpga: 1.4499e-01, pdcae: 1.2755e-01, badmm-dc: 1.4253e-01, hybrid-badmm: 1.2755e-01}
      3600 x 12800: {dpga: 1.8197e-01, pdcae: 1.5954e-01, badmm-dc: 1.7896e-01, hybrid-badmm: 1.5954e-01}
      4320 x 15360: {dpga: 2.1244e-01, pdcae: 1.8897e-01, badmm-dc: 2.0892e-01, hybrid-badmm: 1.8897e-01}
      5040 x 17920: {dpga: 2.5467e-01, pdcae: 2.2479e-01, badmm-dc: 2.5048e-01, hybrid-badmm: 2.2479e-01}
      5760 x 20480: {dpga: 2.9117e-01, pdcae: 2.5788e-01, badmm-dc: 2.8643e-01, hybrid-badmm: 2.5787e-01}
      6480 x 23040: {dpga: 3.2420e-01, pdcae: 2.8754e-01, badmm-dc: 3.1886e-01, hybrid-badmm: 2.8753e-01}
      7200 x 25600: {dpga: 3.6715e-01, pdcae: 3.2387e-01, badmm-dc: 3.6117e-01, hybrid-badmm: 3.2386e-01}
  - metric: seconds
    published: &seconds
      720 x 2560: {dpga: 6.9, pdcae: 1.1, badmm-dc: 6.9, hybrid-badmm: 0.8}
      1440 x 5120: {dpga: 35.2, pdcae: 5.4, badmm-dc: 35.7, hybrid-badmm: 3.8}
      2160 x 7680: {dpga: 77.3, pdcae: 12.3, badmm-dc: 78.7, hybrid-badmm: 8.9}
      2880 x 10240: {dpga: 142.4, pdcae: 21.2, badmm-dc: 134.4, hybrid-badmm: 15.3}
      3600 x 12800: {dpga: 231.9, pdcae: 34.8, badmm-dc: 214.3, hybrid-badmm: 26.5}
      4320 x 15360: {dpga: 307.1, pdcae: 48.6, badmm-dc: 305.0, hybrid-badmm: 32.7}
      5040 x 17920: {dpga: 411.0, pdcae: 72.3, badmm-dc: 413.3, hybrid-badmm: 49.7}
      5760 x 20480: {dpga: 534.9, pdcae: 86.9, badmm-dc: 534.4, hybrid-badmm: 59.5}
      6480 x 23040: {dpga: 673.1, pdcae: 109.2, badmm-dc: 670.0, hybrid-badmm: 77.3}
      7200 x 25600: {dpga: 849.9, pdcae: 144.8, badmm-dc: 847.4, hybrid-badmm: 101.2}
  - claim: seconds for lambda_max, in the run
    metric: norm_seconds
    published: &norm
      720 x 2560: {hybrid-badmm: 0.1}
      1440 x 5120: {hybrid-badmm: 0.7}
      2160 x 7680: {hybrid-badmm: 0.7}
      2880 x 10240: {hybrid-badmm: 1.3}
      3600 x 12800: {hybrid-badmm: 2.4}
      4320 x 15360: {hybrid-badmm: 4.1}
      5040 x 17920: {hybrid-badmm: 6.5}
      5760 x 20480: {hybrid-badmm: 8.7}
      6480 x 23040: {hybrid-badmm: 11.7}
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
explanations:
  - main: *values
    while: {as_printed: partly, with_our_changes: partly, scale: standard}
    text: >
      The hybrid, pDCAe and BADMM-DC match, but for one count of the hybrid (782 and not 675, from three instances)
      and four of pDCAe that our runs cannot decide. DPGA matches only with a step four times the printed one, and
      its large rows are undecided because we ran one instance of each.
  - main: *wins
    while: {as_printed: partly, with_our_changes: partly, scale: standard}
    text: >
      The hybrid needs the fewest iterations in all twenty rows. Two of the three missed margins are DPGA's, which
      match once its step is four times the printed one, and the third is in the row where our hybrid is slower than
      published.
  - main: *values
    while: {as_printed: partly, with_our_changes: inconclusive, scale: quick}
    text: >
      The quick scale runs only the smallest of each table's ten rows, which is too few for a tick. There, DPGA
      matches only with a step four times the printed one.
  - main: *wins
    while: {as_printed: partly, with_our_changes: inconclusive, scale: quick}
    text: >
      The quick scale runs only the smallest of each table's ten rows, which is too few for a tick. There, the
      margin over DPGA matches only with a step four times the printed one.
