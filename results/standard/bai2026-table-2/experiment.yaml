format: 1
paper: bai2026
authors: Bai, Cui and Wu
paper_title: A proximal-perturbed Bregman ADMM for solving nonsmooth and nonconvex composite optimization
artifact: table-2
title: 2P-ADMM's sensitivity to sigma, r and delta0
about: The paper has one instance, and we have ten others. The ratios and trends compare its rows on the same instance.
problem: linear-equations
stop: {rule: equ_err, tol: 1e-5, max_iterations: 5000}
expected_iterations: 4000
seeds: 10
set: {p: 300}
params: {alpha: 1000, sigma: 0.5, r: 0.9999999, delta0: 0.5}
traces: false
methods:
  - {label: sigma 0.5, method: 2p-admm, params: {sigma: 0.5}}
  - {label: sigma 0.6, method: 2p-admm, params: {sigma: 0.6}}
  - {label: sigma 0.7, method: 2p-admm, params: {sigma: 0.7}}
  - {label: sigma 0.8, method: 2p-admm, params: {sigma: 0.8}}
  - {label: sigma 0.9, method: 2p-admm, params: {sigma: 0.9}}
  - {label: r 1-1e-3, method: 2p-admm, params: {r: 0.999}}
  - {label: r 1-1e-5, method: 2p-admm, params: {r: 0.99999}}
  - {label: r 1-1e-7, method: 2p-admm, params: {r: 0.9999999}}
  - {label: r 1-1e-9, method: 2p-admm, params: {r: 0.999999999}}
  - {label: r 1-1e-11, method: 2p-admm, params: {r: 0.99999999999}}
  - {label: delta0 0.1, method: 2p-admm, params: {delta0: 0.1}}
  - {label: delta0 0.3, method: 2p-admm, params: {delta0: 0.3}}
  - {label: delta0 0.5, method: 2p-admm, params: {delta0: 0.5}}
  - {label: delta0 0.7, method: 2p-admm, params: {delta0: 0.7}}
  - {label: delta0 0.9, method: 2p-admm, params: {delta0: 0.9}}
readings:
  printed:
    params: {theta1: 37.7, theta2: 37.5}
  corrected:
    params: {theta1: 1.5 * norm_AB^2, theta2: theta1}
cases:
  - {name: p 300}
table: [iterations, seconds, equ_err, obj_err]
changes:
  - assumption: theta is that which Table 3 prints for the paper's own instance, since it gives no rule
    readings: [printed]
    brief: our choice of theta
  - assumption: theta is 1.5 |[A B]|^2, which spans the printed values and suits each instance
    readings: [corrected]
    brief: our choice of theta
repeats:
  r 1-1e-7: &again it is the run of sigma 0.5 again
  delta0 0.5: *again
figures: []
tables:
  - name: table-2
    caption: "Table 2: 2P-ADMM with different (σ, r, δ₀)"
    columns:
      - {head: Parameters}
      - {head: Iter, metric: iterations, format: "%.0f", best: lowest}
      - {head: Time, metric: seconds, format: "%.2f"}
      - {head: Equ_err, metric: equ_err, format: "%.3e1"}
      - {head: Obj_err, metric: obj_err, format: "%.3e1"}
    rows:
      - {text: "σ (r = 1 − 10⁻⁷, δ₀ = 0.5)"}
      - {text: 0.5, method: sigma 0.5}
      - {text: 0.6, method: sigma 0.6}
      - {text: 0.7, method: sigma 0.7}
      - {text: 0.8, method: sigma 0.8}
      - {text: 0.9, method: sigma 0.9}
      - {text: "r (σ = 0.5, δ₀ = 0.5)"}
      - {text: 1 − 10⁻³, method: r 1-1e-3}
      - {text: 1 − 10⁻⁵, method: r 1-1e-5}
      - {text: 1 − 10⁻⁷, method: r 1-1e-7}
      - {text: 1 − 10⁻⁹, method: r 1-1e-9}
      - {text: 1 − 10⁻¹¹, method: r 1-1e-11}
      - {text: "δ₀ (σ = 0.5, r = 1 − 10⁻⁷)"}
      - {text: 0.1, method: delta0 0.1}
      - {text: 0.3, method: delta0 0.3}
      - {text: 0.5, method: delta0 0.5}
      - {text: 0.7, method: delta0 0.7}
      - {text: 0.9, method: delta0 0.9}
claims:
  - metric: iterations
    rule: {spread: 0.95}
    published: &iterations
      p 300:
        sigma 0.5: 2983
        sigma 0.6: 3178
        sigma 0.7: 3332
        sigma 0.8: 3470
        sigma 0.9: 3674
        r 1-1e-3: 5000
        r 1-1e-5: 3006
        r 1-1e-7: 2983
        r 1-1e-9: 2983
        r 1-1e-11: 2983
        delta0 0.1: 4949
        delta0 0.3: 3543
        delta0 0.5: 2983
        delta0 0.7: 2796
        delta0 0.9: 2908
  - metric: equ_err
    rule: {spread: 0.95}
    published:
      p 300:
        sigma 0.5: 9.986e-6
        sigma 0.6: 9.963e-6
        sigma 0.7: 9.767e-6
        sigma 0.8: 9.979e-6
        sigma 0.9: 9.550e-6
        r 1-1e-3: 2.588e-4
        r 1-1e-5: 9.942e-6
        r 1-1e-7: 9.986e-6
        r 1-1e-9: 9.956e-6
        r 1-1e-11: 9.956e-6
        delta0 0.1: 9.997e-6
        delta0 0.3: 9.988e-6
        delta0 0.5: 9.986e-6
        delta0 0.7: 9.791e-6
        delta0 0.9: 9.664e-6
  - metric: obj_err
    rule: {spread: 0.95}
    published:
      p 300:
        sigma 0.5: 4.619e-6
        sigma 0.6: 3.692e-6
        sigma 0.7: 2.931e-6
        sigma 0.8: 2.568e-6
        sigma 0.9: 2.036e-6
        r 1-1e-3: 4.371e-6
        r 1-1e-5: 4.500e-6
        r 1-1e-7: 4.619e-6
        r 1-1e-9: 4.622e-6
        r 1-1e-11: 4.622e-6
        delta0 0.1: 3.075e-6
        delta0 0.3: 2.345e-6
        delta0 0.5: 4.619e-6
        delta0 0.7: 5.829e-6
        delta0 0.9: 5.124e-6
  - metric: seconds
    published: &seconds
      p 300:
        sigma 0.5: 0.09
        sigma 0.6: 0.10
        sigma 0.7: 0.10
        sigma 0.8: 0.10
        sigma 0.9: 0.11
        r 1-1e-3: 0.14
        r 1-1e-5: 0.09
        r 1-1e-7: 0.09
        r 1-1e-9: 0.09
        r 1-1e-11: 0.09
        delta0 0.1: 0.14
        delta0 0.3: 0.11
        delta0 0.5: 0.09
        delta0 0.7: 0.08
        delta0 0.9: 0.09
  - {metric: iterations, rule: {ratio_to: sigma 0.5, spread: 0.95}, published: *iterations}
  - {metric: seconds, rule: {ratio_to: sigma 0.5, spread: 0.95, factor: 1.4, rounded: 0.01}, published: *seconds}
  - claim: iterations with sigma
    metric: iterations
    rule: {trend: methods}
    methods: &sigma [sigma 0.5, sigma 0.6, sigma 0.7, sigma 0.8, sigma 0.9]
    published: *iterations
    main: &main The iterations depend on sigma, r and delta0 as Table 2 shows
  - {claim: seconds with sigma, metric: seconds, rule: {trend: methods}, methods: *sigma, published: *seconds}
  - claim: iterations with r
    metric: iterations
    rule: {trend: methods}
    methods: &r [r 1-1e-3, r 1-1e-5, r 1-1e-7, r 1-1e-9, r 1-1e-11]
    published: *iterations
    main: *main
  - {claim: seconds with r, metric: seconds, rule: {trend: methods}, methods: *r, published: *seconds}
  - claim: iterations with delta0
    metric: iterations
    rule: {trend: methods}
    methods: &delta0 [delta0 0.1, delta0 0.3, delta0 0.5, delta0 0.7, delta0 0.9]
    published: *iterations
    main: *main
  - {claim: seconds with delta0, metric: seconds, rule: {trend: methods}, methods: *delta0, published: *seconds}
  - claim: the iterations rise again at delta0 = 0.9
    metric: iterations
    rule: {order: [delta0 0.7, delta0 0.9]}
    main: *main
  # The paper's own Obj_err varies by a factor of 2.5, so a factor of 3 is "nearly the same".
  - {claim: Obj_err is nearly the same for every sigma, metric: obj_err, rule: {same: *sigma, relative: 0.667}}
  - {claim: Obj_err is nearly the same for every r, metric: obj_err, rule: {same: *r, relative: 0.667}}
  - {claim: Obj_err is nearly the same for every delta0, metric: obj_err, rule: {same: *delta0, relative: 0.667}}
explanations:
  - main: *main
    while: {as_printed: reproduced}
    text: >
      The counts rise with sigma, stop depending on r once it is near 1, and are lowest at delta0 = 0.7, all as in
      the table.
