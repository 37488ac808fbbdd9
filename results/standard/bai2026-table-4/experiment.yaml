format: 1
paper: bai2026
artifact: table-4
title: Robust PCA on Yale B
about: >
  The paper's model is unbounded below, so it has no optimum, and a run that goes on long enough
  diverges. It does not say which of the 38 subjects it used, and these are the first three. The control is TIADMM with theta = 1 / t.
problem: rpca
stand_in: {height: 24, width: 21}
set: {model: l1-minus-squared, start_rank: 2}
stop: {rule: opt_err, max_iterations: 10000}
reference: none
methods:
  - &two-p {method: 2p-admm, params: {alpha: 1000, sigma: 0.5, theta1: 2, theta2: 2}}
  - {label: 2p-admm alpha 1e8, method: 2p-admm, params: {alpha: 1e8, sigma: 0.5, theta1: 2, theta2: 2}}
  - {method: admm, params: {beta: typical_beta}}
  - pl-admm
  - ipadmm
  - tiadmm
  - {label: "control: tiadmm, t 0.625", method: tiadmm, params: {theta: 1.6}}
readings:
  printed: {set: {white: 255}, methods: [*two-p]}
  corrected: {}
cases:
  - name: yaleB01, eps 1e-4
    data: &first {C: "dataset:yale-b/yaleB01"}
    <<: &loose {stop: {tol: 1e-4}, expected_iterations: 1300, quick: {skip: true}, printed: {skip: true}}
    printed: {}
    quick: {set: {stride: 8}, stop: {max_iterations: 1500}, reduced: "every eighth row and column of pixels, and a cap of 1500", printed: {skip: true}}
  - name: yaleB01, eps 1e-5
    data: *first
    <<: &tight {stop: {tol: 1e-5}, expected_iterations: 6000, quick: {skip: true}, printed: {skip: true}}
  - {name: "yaleB02, eps 1e-4", data: &second {C: "dataset:yale-b/yaleB02"}, <<: *loose}
  - {name: "yaleB02, eps 1e-5", data: *second, <<: *tight}
  - {name: "yaleB03, eps 1e-4", data: &third {C: "dataset:yale-b/yaleB03"}, <<: *loose}
  - {name: "yaleB03, eps 1e-5", data: *third, <<: *tight}
changes:
  - assumption: pixels are as the files hold them, 0 to 255, since no scaling is stated; 2P-ADMM alone is run, on yaleB01
    readings: [printed]
    brief: our scale of pixels
  - assumption: >-
      pixels are divided by 255, as by MATLAB's im2double; of three scalings tried, it is also the one
      that gives the published rank
    readings: [corrected]
    brief: our scale of pixels
  - correction: the start's "1:1" is read as 1:l, and its D as C
  - assumption: >-
      the paper gives the baselines' parameters but not their steps; our TIADMM diverges with its t = 0.625,
      and has theta = 6.5 in its place
    methods: [tiadmm]
    brief: our steps for TIADMM
repeats:
  2p-admm alpha 1e8: it repeats alpha = 1000, whose beta is 1.996 to its 2
table: [iterations, seconds, rank, criterion, objective]
figures: []
tables:
  - name: table-4-yaleb01
    caption: "Table 4: robust PCA on yaleB01"
    columns: &columns
      - {head: ε}
      - {head: Methods}
      - {head: Iter, metric: iterations, format: "%.0f", best: lowest}
      - {head: Time, metric: seconds, format: "%.2f", best: lowest}
      - {head: rank(X), metric: rank, format: "%.0f"}
      - {head: Opt_err(end), metric: criterion, format: "%.2e1"}
    rows:
      - {text: [10⁻⁴, 2P-ADMM (α = 10³)], case: "yaleB01, eps 1e-4", method: 2p-admm}
      - {text: ["", 2P-ADMM (α = 10⁸)], case: "yaleB01, eps 1e-4", method: 2p-admm alpha 1e8}
      - {text: ["", ADMM], case: "yaleB01, eps 1e-4", method: admm}
      - {text: ["", PL-ADMM], case: "yaleB01, eps 1e-4", method: pl-admm}
      - {text: ["", IPADMM], case: "yaleB01, eps 1e-4", method: ipadmm}
      - {text: ["", TIADMM], case: "yaleB01, eps 1e-4", method: tiadmm}
      - {}
      - {text: [10⁻⁵, 2P-ADMM (α = 10³)], case: "yaleB01, eps 1e-5", method: 2p-admm}
      - {text: ["", 2P-ADMM (α = 10⁸)], case: "yaleB01, eps 1e-5", method: 2p-admm alpha 1e8}
      - {text: ["", ADMM], case: "yaleB01, eps 1e-5", method: admm}
      - {text: ["", PL-ADMM], case: "yaleB01, eps 1e-5", method: pl-admm}
      - {text: ["", IPADMM], case: "yaleB01, eps 1e-5", method: ipadmm}
      - {text: ["", TIADMM], case: "yaleB01, eps 1e-5", method: tiadmm}
  - name: table-4-yaleb02
    caption: "Table 4: robust PCA on yaleB02"
    columns: *columns
    rows:
      - {text: [10⁻⁴, 2P-ADMM (α = 10³)], case: "yaleB02, eps 1e-4", method: 2p-admm}
      - {text: ["", 2P-ADMM (α = 10⁸)], case: "yaleB02, eps 1e-4", method: 2p-admm alpha 1e8}
      - {text: ["", ADMM], case: "yaleB02, eps 1e-4", method: admm}
      - {text: ["", PL-ADMM], case: "yaleB02, eps 1e-4", method: pl-admm}
      - {text: ["", IPADMM], case: "yaleB02, eps 1e-4", method: ipadmm}
      - {text: ["", TIADMM], case: "yaleB02, eps 1e-4", method: tiadmm}
      - {}
      - {text: [10⁻⁵, 2P-ADMM (α = 10³)], case: "yaleB02, eps 1e-5", method: 2p-admm}
      - {text: ["", 2P-ADMM (α = 10⁸)], case: "yaleB02, eps 1e-5", method: 2p-admm alpha 1e8}
      - {text: ["", ADMM], case: "yaleB02, eps 1e-5", method: admm}
      - {text: ["", PL-ADMM], case: "yaleB02, eps 1e-5", method: pl-admm}
      - {text: ["", IPADMM], case: "yaleB02, eps 1e-5", method: ipadmm}
      - {text: ["", TIADMM], case: "yaleB02, eps 1e-5", method: tiadmm}
  - name: table-4-yaleb03
    caption: "Table 4: robust PCA on yaleB03"
    columns: *columns
    rows:
      - {text: [10⁻⁴, 2P-ADMM (α = 10³)], case: "yaleB03, eps 1e-4", method: 2p-admm}
      - {text: ["", 2P-ADMM (α = 10⁸)], case: "yaleB03, eps 1e-4", method: 2p-admm alpha 1e8}
      - {text: ["", ADMM], case: "yaleB03, eps 1e-4", method: admm}
      - {text: ["", PL-ADMM], case: "yaleB03, eps 1e-4", method: pl-admm}
      - {text: ["", IPADMM], case: "yaleB03, eps 1e-4", method: ipadmm}
      - {text: ["", TIADMM], case: "yaleB03, eps 1e-4", method: tiadmm}
      - {}
      - {text: [10⁻⁵, 2P-ADMM (α = 10³)], case: "yaleB03, eps 1e-5", method: 2p-admm}
      - {text: ["", 2P-ADMM (α = 10⁸)], case: "yaleB03, eps 1e-5", method: 2p-admm alpha 1e8}
      - {text: ["", ADMM], case: "yaleB03, eps 1e-5", method: admm}
      - {text: ["", PL-ADMM], case: "yaleB03, eps 1e-5", method: pl-admm}
      - {text: ["", IPADMM], case: "yaleB03, eps 1e-5", method: ipadmm}
      - {text: ["", TIADMM], case: "yaleB03, eps 1e-5", method: tiadmm}
claims:
  - claim: eps 1e-4, iterations
    metric: iterations
    rule: {relative: 0.1}
    over: one
    among: 38
    published: &iterations4
      "yaleB01, eps 1e-4": &iterations-row4 {2p-admm: 1023, 2p-admm alpha 1e8: 1023, admm: 1296, pl-admm: 1167, ipadmm: 1164, tiadmm: 1261}
      "yaleB02, eps 1e-4": *iterations-row4
      "yaleB03, eps 1e-4": *iterations-row4
  - claim: eps 1e-4, rank
    metric: rank
    rule: {absolute: 0}
    over: one
    among: 38
    published:
      "yaleB01, eps 1e-4": &rank-row4 {2p-admm: 25, 2p-admm alpha 1e8: 25, admm: 23, pl-admm: 23, ipadmm: 24, tiadmm: 23}
      "yaleB02, eps 1e-4": *rank-row4
      "yaleB03, eps 1e-4": *rank-row4
  - claim: eps 1e-4, Opt_err
    metric: criterion
    rule: {relative: 0.1}
    over: one
    among: 38
    published:
      "yaleB01, eps 1e-4": &opt_err-row4 {2p-admm: 9.99e-5, 2p-admm alpha 1e8: 9.99e-5, admm: 9.99e-5, pl-admm: 9.99e-5, ipadmm: 9.99e-5, tiadmm: 9.99e-5}
      "yaleB02, eps 1e-4": *opt_err-row4
      "yaleB03, eps 1e-4": *opt_err-row4
  - claim: eps 1e-4, seconds
    metric: seconds
    over: one
    among: 38
    published: &seconds4
      "yaleB01, eps 1e-4": &seconds-row4 {2p-admm: 36.97, 2p-admm alpha 1e8: 36.67, admm: 43.88, pl-admm: 41.53, ipadmm: 41.91, tiadmm: 48.70}
      "yaleB02, eps 1e-4": *seconds-row4
      "yaleB03, eps 1e-4": *seconds-row4
  - {claim: "eps 1e-4, iterations", metric: iterations, rule: {ratio_to: 2p-admm, relative: 0.1}, over: one, among: 38, published: *iterations4}
  - {claim: "eps 1e-4, seconds", metric: seconds, rule: {ratio_to: 2p-admm, factor: 1.4}, over: one, among: 38, published: *seconds4}
  - claim: eps 1e-4, 2P-ADMM needs the fewest iterations
    metric: iterations
    <<: &race4
      rule: {lowest: 2p-admm}
      methods: [admm, pl-admm, ipadmm, tiadmm]
      cases: ["yaleB01, eps 1e-4", "yaleB02, eps 1e-4", "yaleB03, eps 1e-4"]
      over: one
      among: 38
    main: On the faces, 2P-ADMM needs the fewest iterations
  - {claim: "eps 1e-4, 2P-ADMM takes the least time", metric: seconds, <<: *race4}
  - claim: eps 1e-5, iterations
    metric: iterations
    rule: {relative: 0.1}
    over: one
    among: 38
    published: &iterations5
      "yaleB01, eps 1e-5": &iterations-row5 {2p-admm: 4535, 2p-admm alpha 1e8: 4535, admm: 5484, pl-admm: 4938, ipadmm: 4907, tiadmm: 5285}
      "yaleB02, eps 1e-5": *iterations-row5
      "yaleB03, eps 1e-5": *iterations-row5
  - claim: eps 1e-5, rank
    metric: rank
    rule: {absolute: 0}
    over: one
    among: 38
    published:
      "yaleB01, eps 1e-5": &rank-row5 {2p-admm: 25, 2p-admm alpha 1e8: 25, admm: 25, pl-admm: 25, ipadmm: 25, tiadmm: 25}
      "yaleB02, eps 1e-5": *rank-row5
      "yaleB03, eps 1e-5": *rank-row5
  - claim: eps 1e-5, Opt_err
    metric: criterion
    rule: {relative: 0.1}
    over: one
    among: 38
    published:
      "yaleB01, eps 1e-5": &opt_err-row5 {2p-admm: 9.99e-6, 2p-admm alpha 1e8: 9.99e-6, admm: 9.99e-6, pl-admm: 9.99e-6, ipadmm: 9.99e-6, tiadmm: 9.99e-6}
      "yaleB02, eps 1e-5": *opt_err-row5
      "yaleB03, eps 1e-5": *opt_err-row5
  - claim: eps 1e-5, seconds
    metric: seconds
    over: one
    among: 38
    published: &seconds5
      "yaleB01, eps 1e-5": &seconds-row5 {2p-admm: 171.80, 2p-admm alpha 1e8: 159.13, admm: 174.40, pl-admm: 173.77, ipadmm: 171.87, tiadmm: 194.50}
      "yaleB02, eps 1e-5": *seconds-row5
      "yaleB03, eps 1e-5": *seconds-row5
  - {claim: "eps 1e-5, iterations", metric: iterations, rule: {ratio_to: 2p-admm, relative: 0.1}, over: one, among: 38, published: *iterations5}
  - {claim: "eps 1e-5, seconds", metric: seconds, rule: {ratio_to: 2p-admm, factor: 1.4}, over: one, among: 38, published: *seconds5}
  - claim: eps 1e-5, 2P-ADMM needs the fewest iterations
    metric: iterations
    <<: &race5
      rule: {lowest: 2p-admm}
      methods: [admm, pl-admm, ipadmm, tiadmm]
      cases: ["yaleB01, eps 1e-5", "yaleB02, eps 1e-5", "yaleB03, eps 1e-5"]
      over: one
      among: 38
    main: On the faces, 2P-ADMM needs the fewest iterations
  - {claim: "eps 1e-5, 2P-ADMM takes the least time", metric: seconds, <<: *race5}
  - claim: alpha = 1e8 does as well as alpha = 1000
    metric: iterations
    rule: {same: [2p-admm, 2p-admm alpha 1e8], relative: 0.01}
    cases: ["yaleB01, eps 1e-4", "yaleB02, eps 1e-4", "yaleB03, eps 1e-4"]
    over: one
    among: 38
explanations:
  - main: On the faces, 2P-ADMM needs the fewest iterations
    while: {as_printed: not compared, with_our_changes: inconclusive, scale: standard}
    text: >
      The paper does not say which of 38 subjects it used, and on our three, 2P-ADMM is first in two of six runs.
      The published rank of 25 appears on all three, and yaleB03 takes 4520 iterations at the tighter tolerance, to
      the published 4535.
