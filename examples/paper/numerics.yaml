format: 1
title: Inertial ADMM against its rivals
plugins: [inertial_admm.py, recovery.yaml]
methods: [inertial_admm, admm, bprsm]
stop: {tol: 1e-5, max_iterations: 2000}
reference: none
cases:
  - {name: Recovery, problem: recovery, grid: {k: "4:3:16"}, seeds: 20, traces: false}
  - name: Classification
    problem: fused-lasso
    script: classes.py
    methods: [inertial_admm, admm, stochastic-admm, svrg-admm]
    stop: {iterations: 40}
    seeds: 5
  - {name: Deblurring, problem: tv-deblur, script: shapes.py, set: {noise: 4, rho: 1}, stop: {iterations: 100}}
  - {name: Parameters, problem: recovery, methods: [inertial_admm], grid: {theta: "0:0.1:0.3", gamma: "0.8:0.2:1.4"}, set: {k: 6}, seeds: 5, traces: false}
measures:
  success: {formula: rel_err < 0.01, label: Success rate}
table: [iterations, rel_err, support, success, test_accuracy, psnr, ssim]
styles:
  inertial_admm: {name: Inertial ADMM, colour: red, dash: solid, marker: circle}
  admm: {name: ADMM}
  bprsm: {name: BPRSM, colour: purple}
  stochastic-admm: {name: Stochastic ADMM, colour: blue}
  svrg-admm: {name: SVRG-ADMM, colour: green}
figures:
  - &column {kind: sweep, name: success, cases: [Recovery], x: k, y: success, x_label: Nonzeros, title: "", width_mm: 85, height_mm: 58, font_pt: 8}
  - {<<: *column, kind: curves, name: accuracy, cases: [Classification], x: epochs, y: test_accuracy, x_label: Epochs, log_x: true, centre: mean, band: none}
  - {kind: pictures, name: pictures, cases: [Deblurring], metric: [psnr, ssim], width_mm: 176, font_pt: 8}
tables:
  - {name: recovery, cases: [Recovery], down: k, metric: [iterations, support], centre: mean, format: ["%.0f", "%.2f"], best: [lowest, none]}
  - {name: parameters, cases: [Parameters], methods: [inertial_admm], down: theta, across: gamma, metric: iterations, format: "%.0f", best: lowest}
