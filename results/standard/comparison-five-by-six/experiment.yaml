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
standard: {seeds: 10}
full: {seeds: 10}
cases:
  - {name: lasso, problem: lasso, set: {m: 900, n: 3000}}
  - name: fused-lasso
    problem: fused-lasso
    data: {features: "dataset:adult/a9a.t#features", labels: "dataset:adult/a9a.t#labels"}
    stand_in: {samples: 4000}
    set: {width: 123}
    seeds: 1
  - name: rpca
    problem: rpca
    data: {C: "dataset:yale-b/yaleB01"}
    stand_in: {height: 48, width: 42}
    seeds: 1
  - name: tv-deblur
    problem: tv-deblur
    data: {original: "dataset:images/cameraman.png"}
    stand_in: {picture: camera}
    seeds: 1
  - {name: l1-l2, problem: l1-l2, set: {m: 720, n: 2560, s: 80}}
  - {name: linear-equations, problem: linear-equations, set: {p: 300}}
