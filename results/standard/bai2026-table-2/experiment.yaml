format: 1
artifact: table-2
title: 2P-ADMM's sensitivity to sigma, r and delta0
about: >
  The paper has one instance, and we have others. A published Equ_err just under the tolerance says
  only that the run stopped, so a factor of 3 is allowed for it.
paper: bai2026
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
    reason: theta is that which Table 3 prints for p = 300
    params: {theta1: 37.7, theta2: 37.5}
  corrected:
    reason: >-
      the paper gives no rule for theta, and theta > L diverges; 1.5 |[A B]|^2 spans the printed values
      and suits each instance
    params: {theta1: 1.5 * norm_AB^2, theta2: theta1}
cases:
  - {name: p 300}
table: [iterations, seconds, equ_err, obj_err]
figures: []
claims:
  - metric: iterations
    rule: {spread: 0.95}
    published:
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
    rule: {factor: 3}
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
    readings: [printed]
    published:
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
  - claim: the iterations rise with sigma
    metric: iterations
    rule: {order: [sigma 0.5, sigma 0.6, sigma 0.7, sigma 0.8, sigma 0.9]}
  - claim: a slower decay r needs fewer iterations
    metric: iterations
    rule: {order: [r 1-1e-11, r 1-1e-3]}
  - claim: the iterations fall as delta0 rises to 0.7
    metric: iterations
    rule: {order: [delta0 0.7, delta0 0.5, delta0 0.3, delta0 0.1]}
  - claim: the iterations rise again at delta0 = 0.9
    metric: iterations
    rule: {order: [delta0 0.7, delta0 0.9]}
