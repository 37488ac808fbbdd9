format: 1
title: Five families on six problems
artifact: five-by-six
about: >
  Every method runs with its defaults, so its penalty adapts, until the relative KKT residual is
  1e-5. Defaults are not tuned settings: tuning/families compares the methods tuned alike.
methods: [sb-admm, two-factor-admm, 2p-admm, bprsm, hybrid-badmm]
stop: {rule: kkt, tol: 1e-5}
expected_iterations: 500
seeds: 3
quick: {reference: brief}
standard: {seeds: 10}
full: {seeds: 10}
cases:
  - {name: lasso, problem: lasso, set: {m: 900, n: 3000}, quick: {set: {m: 450, n: 1500}}}
  - name: fused-lasso
    problem: fused-lasso
    data: {features: "dataset:adult/a9a.t#features", labels: "dataset:adult/a9a.t#labels"}
    stand_in: {samples: 4000}
    set: {width: 123}
    seeds: 1
    quick:
      data: {features: "dataset:adult/a2a#features", labels: "dataset:adult/a2a#labels"}
      stand_in: {samples: 1000}
      expected_iterations: 5000
  - name: rpca
    problem: rpca
    data: {C: "dataset:yale-b/yaleB01"}
    stand_in: {height: 48, width: 42}
    seeds: 1
    quick: {set: {stride: 8}, stand_in: {height: 24, width: 21}, reduced: every eighth row and column of pixels}
  - name: tv-deblur
    problem: tv-deblur
    seeds: 1
    quick: {set: {picture: camera, size: 64}, expected_iterations: 3000}
    standard: &cameraman {data: {original: "dataset:images/cameraman.png"}, stand_in: {picture: camera}}
    full: *cameraman
  - {name: l1-l2, problem: l1-l2, set: {m: 720, n: 2560, s: 80}, quick: {set: {m: 180, n: 640, s: 20}}}
  - {name: linear-equations, problem: linear-equations, set: {p: 300}}
